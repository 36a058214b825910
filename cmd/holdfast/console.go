package main

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/rs/zerolog"
	"golang.org/x/term"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// console is stderr. It takes the progress bar off the screen while anything else is written.
type console struct {
	terminal bool

	mu  sync.Mutex
	out io.Writer
	bar string
}

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// width is how many columns text for people may take.
func (c *console) width() int {
	if file, ok := c.out.(*os.File); ok {
		if columns, _, err := term.GetSize(int(file.Fd())); err == nil && columns > 0 {
			return min(columns, lineWidth)
		}
	}
	return lineWidth
}

func (c *console) Write(data []byte) (n int, err error) {
	c.withoutBar(func() { n, err = c.out.Write(data) })
	return n, err
}

func (c *console) withoutBar(write func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	bar := c.bar
	c.draw("")
	write()
	c.draw(bar)
}

// show replaces the progress bar; "" removes it.
func (c *console) show(bar string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.draw(bar)
}

// draw erases with spaces, which also works on consoles that know no escape codes.
func (c *console) draw(bar string) {
	if bar == c.bar {
		return
	}
	erase := strings.Repeat(" ", max(0, len([]rune(c.bar))-len([]rune(bar))))
	_, _ = io.WriteString(c.out, "\r"+bar+erase+"\r")
	c.bar = bar
}

func (c *console) printError(err error) {
	text := "holdfast: " + display.Text(explain(err))
	// Only a person reads a terminal. A script may search for any phrase, so it gets each line whole.
	if c.terminal {
		text = wrap(text, c.width())
	}
	_, _ = fmt.Fprintln(c, text)
}

func init() {
	zerolog.ErrorMarshalFunc = func(err error) any {
		if err == nil {
			return nil
		}
		return explain(err)
	}
}

var logLevels = []string{"debug", "info", "warn", "error", "off"}

// startLog logs JSON with --json, and lines for people otherwise.
func (o *output) startLog(getenv func(string) string) error {
	name := strings.ToLower(o.logLevel)
	if name == "warning" {
		name = "warn"
	}
	if !slices.Contains(logLevels, name) {
		return fault.Usagef("unknown log level %q; choose one of %s", o.logLevel, strings.Join(logLevels, ", "))
	}
	level, err := zerolog.ParseLevel(name)
	if err != nil {
		level = zerolog.Disabled // zerolog has another name for "off".
	}
	var out io.Writer = o.stderr
	if !o.json {
		out = o.stderr.textLog(getenv)
	}
	o.log = zerolog.New(out).Level(level).With().Timestamp().Logger()
	return nil
}

func (c *console) textLog(getenv func(string) string) zerolog.ConsoleWriter {
	writer := zerolog.ConsoleWriter{Out: c, NoColor: true, TimeFormat: time.RFC3339}
	if c.terminal {
		writer.Out, writer.TimeFormat = wrappingLog{c}, time.TimeOnly
		writer.NoColor = getenv("NO_COLOR") != "" || getenv("TERM") == "" || getenv("TERM") == "dumb"
	}
	// zerolog quotes the fields, but prints the message as it is.
	writer.FormatPrepare = func(event map[string]any) error {
		if message, ok := event[zerolog.MessageFieldName].(string); ok {
			event[zerolog.MessageFieldName] = display.Text(message)
		}
		if id, ok := event["vault"].(string); ok {
			event["vault"] = fmt.Sprintf("%.10s", id)
		}
		return nil
	}
	return writer
}

// wrappingLog fits a log to a terminal. A file gets one line for each event, which is what grep needs.
type wrappingLog struct{ screen *console }

func (w wrappingLog) Write(line []byte) (int, error) {
	const indent = "             " // as wide as the time and the level
	wrapped := wrap(strings.TrimSuffix(string(line), "\n"), w.screen.width())
	if first, rest, broken := strings.Cut(wrapped, "\n"); broken {
		rest = wrap(strings.ReplaceAll(rest, "\n", " "), w.screen.width()-len(indent))
		wrapped = first + "\n" + indent + strings.ReplaceAll(rest, "\n", "\n"+indent)
	}
	_, err := io.WriteString(w.screen, wrapped+"\n")
	return len(line), err
}
