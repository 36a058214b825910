package local

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"os"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/internal/runas"
)

const (
	maxLog   = 1 << 20
	logCheck = 200 * time.Millisecond
)

// hostLog passes on what the host logs. It goes through a file, so that a guest whose stderr is blocked holds nobody up.
type hostLog struct {
	file   *os.File
	offset int64
	to     zerolog.Logger
}

func (f folder) openLog(to zerolog.Logger) (*hostLog, error) {
	l := &hostLog{to: to}
	err := runas.Do(f.path("services.log"), func(path string) (err error) {
		l.file, err = os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_APPEND, 0o600)
		return err
	})
	if err == nil {
		l.offset, err = l.file.Seek(0, io.SeekEnd)
	}
	return l, err
}

func trimLog(file *os.File) {
	if info, err := file.Stat(); err == nil && info.Size() > maxLog {
		_ = file.Truncate(0)
	}
}

// follow passes lines on until ctx ends.
func (l *hostLog) follow(ctx context.Context) {
	for ctx.Err() == nil {
		_ = retry.Sleep(ctx, logCheck) // The lines that are left when ctx ends are passed on too.
		l.catchUp()
	}
}

func (l *hostLog) catchUp() {
	if info, err := l.file.Stat(); err == nil && info.Size() < l.offset {
		l.offset = 0
	}
	text, _ := io.ReadAll(io.NewSectionReader(l.file, l.offset, 2*maxLog))
	text = text[:bytes.LastIndexByte(text, '\n')+1]
	l.offset += int64(len(text))
	for line := range bytes.Lines(text) {
		relay(l.to, line)
	}
}

func relay(to zerolog.Logger, line []byte) {
	var fields map[string]any
	decoder := json.NewDecoder(bytes.NewReader(line))
	decoder.UseNumber()
	if decoder.Decode(&fields) != nil { // a panic, or geth's last words
		to.Error().Msg(string(bytes.TrimSpace(line)))
		return
	}
	name, _ := fields[zerolog.LevelFieldName].(string)
	message, _ := fields[zerolog.MessageFieldName].(string)
	level, _ := zerolog.ParseLevel(name)
	for _, own := range []string{zerolog.LevelFieldName, zerolog.MessageFieldName, zerolog.TimestampFieldName} {
		delete(fields, own)
	}
	to.WithLevel(min(level, zerolog.ErrorLevel)).Fields(fields).Msg(message)
}
