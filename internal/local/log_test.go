package local

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/rs/zerolog"
)

func TestAGuestLogsWhatTheHostDoesFromThenOn(t *testing.T) {
	var out strings.Builder
	f := folder(t.TempDir())
	earlier, err := f.openLog(zerolog.Nop())
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = earlier.file.Close() }()
	host := zerolog.New(earlier.file)
	host.Error().Msg("old")
	log, err := f.openLog(zerolog.New(&out).Level(zerolog.WarnLevel))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = log.file.Close() }()
	host.Debug().Msg("hidden")
	host.Warn().Int("round", 12345678).Msg("damaged")
	_, _ = earlier.file.WriteString("panic: oh\nhalf a li")
	log.catchUp()
	if want := `{"level":"warn","round":12345678,"message":"damaged"}` + "\n" + `{"level":"error","message":"panic: oh"}` + "\n"; out.String() != want {
		t.Errorf("got %s", &out)
	}
}

func FuzzRelay(f *testing.F) {
	for _, line := range []string{`{"level":"panic","message":"x","a":[1]}`, "null", "goroutine 1"} {
		f.Add([]byte(line))
	}
	f.Fuzz(func(t *testing.T, line []byte) {
		var out strings.Builder
		if relay(zerolog.New(&out), line); out.Len() > 0 && !json.Valid([]byte(out.String())) {
			t.Errorf("%q became %q", line, &out)
		}
	})
}
