package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"strings"
	"text/tabwriter"

	"github.com/holdfast-audit/holdfast/internal/display"
)

// emit prints one result: with --json, record as one line; otherwise the formatted text and a line
// break. Names must have gone through display.Name. Like all output it is safe for concurrent use,
// and a failed write fails the command when it ends.
func (a *app) emit(record any, format string, args ...any) {
	a.emitJSON(record)
	a.say(format, args...)
}

// emitJSON prints record only with --json.
func (a *app) emitJSON(record any) {
	if !a.json {
		return
	}
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(record); err != nil {
		a.failOutput(err)
		return
	}
	a.write(line.Bytes())
}

// say prints a line of text only without --json.
func (a *app) say(format string, args ...any) {
	if !a.json {
		a.write([]byte(display.Text(strings.TrimSuffix(fmt.Sprintf(format, args...), "\n")) + "\n"))
	}
}

func (a *app) write(data []byte) {
	a.stderr.withoutBar(func() {
		_, err := a.stdout.Write(data)
		a.failOutput(err)
	})
}

func (a *app) failOutput(err error) {
	a.outputMu.Lock()
	defer a.outputMu.Unlock()
	if err != nil && a.outputErr == nil && !errors.Is(err, errOutputClosed) {
		a.outputErr = fmt.Errorf("print the result: %w", err)
	}
}

// ready announces that a server now answers at url. The JSON event also gets the fields in more.
func (a *app) ready(what, url string, more map[string]any) {
	event := map[string]any{"event": "ready", "url": url}
	maps.Copy(event, more)
	a.emit(event, "%s is ready at %s", what, url)
}

// tableBatch bounds a table's memory: columns are aligned this many rows at a time.
const tableBatch = 1000

// table prints results as aligned columns, or with --json as one object each.
type table struct {
	app    *app
	header []string
	rows   []string
}

// newTable starts a table, which must be flushed. An empty one prints nothing, not even a header.
func (a *app) newTable(header ...string) *table { return &table{app: a, header: header} }

func (t *table) row(record any, cells ...any) {
	if t.app.json {
		t.app.emitJSON(record)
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
	t.app.write(text.Bytes())
	t.rows = t.rows[:0]
}
