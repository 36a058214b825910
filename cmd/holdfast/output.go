package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"strings"
	"sync"
	"text/tabwriter"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/display"
)

// output is where a command's results and log go.
type output struct {
	stdout   io.Writer // for raw results, such as a file's bytes; others go through emit
	stderr   *console
	progress progress
	json     bool
	logLevel string
	log      zerolog.Logger

	mu  sync.Mutex
	err error // of the first write that failed
}

func newOutput(stdout, stderr io.Writer) *output {
	screen := &console{out: stderr, terminal: isTerminal(stderr)}
	return &output{stdout: stdout, stderr: screen, progress: progress{screen: screen}, log: zerolog.Nop()}
}

// emit prints one result: with --json, record as one line; otherwise the formatted text and a line
// break. Names must have gone through display.Name. Like all output it is safe for concurrent use,
// and a failed write fails the command when it ends.
func (o *output) emit(record any, format string, args ...any) {
	o.emitJSON(record)
	o.say(format, args...)
}

// emitJSON prints record only with --json.
func (o *output) emitJSON(record any) {
	if !o.json {
		return
	}
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(record); err != nil {
		o.fail(err)
		return
	}
	o.write(line.Bytes())
}

// say prints a line of text only without --json.
func (o *output) say(format string, args ...any) {
	if !o.json {
		o.write([]byte(display.Text(strings.TrimSuffix(fmt.Sprintf(format, args...), "\n")) + "\n"))
	}
}

func (o *output) write(data []byte) {
	o.stderr.withoutBar(func() {
		_, err := o.stdout.Write(data)
		o.fail(err)
	})
}

func (o *output) fail(err error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if err != nil && o.err == nil && !errors.Is(err, errOutputClosed) {
		o.err = fmt.Errorf("print the result: %w", err)
	}
}

func (o *output) failure() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.err
}

// ready announces that a server now answers at url. The JSON event also gets the fields in more.
func (o *output) ready(what, url string, more map[string]any) {
	event := map[string]any{"event": "ready", "url": url}
	maps.Copy(event, more)
	o.emit(event, "%s is ready at %s", what, url)
}

// tableBatch bounds a table's memory: columns are aligned this many rows at a time.
const tableBatch = 1000

// table prints results as aligned columns, or with --json as one object each.
type table struct {
	out    *output
	header []string
	rows   []string
}

// newTable starts a table, which must be flushed. An empty one prints nothing, not even a header.
func (o *output) newTable(header ...string) *table { return &table{out: o, header: header} }

func (t *table) row(record any, cells ...any) {
	if t.out.json {
		t.out.emitJSON(record)
		return
	}
	if len(t.header) > 0 {
		t.rows, t.header = append(t.rows, strings.Join(t.header, "\t")), nil
	}
	texts := make([]string, len(cells))
	for i, cell := range cells {
		texts[i] = cellEscapes.Replace(display.Text(fmt.Sprint(cell)))
	}
	if t.rows = append(t.rows, strings.Join(texts, "\t")); len(t.rows) >= tableBatch {
		t.flush()
	}
}

var cellEscapes = strings.NewReplacer("\t", `\t`, "\n", `\n`)

func (t *table) flush() {
	if len(t.rows) == 0 {
		return
	}
	var text bytes.Buffer
	columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	_, _ = fmt.Fprintln(columns, strings.Join(t.rows, "\n")) // A buffer takes any write.
	_ = columns.Flush()
	t.out.write(text.Bytes())
	t.rows = t.rows[:0]
}
