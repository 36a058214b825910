package main

import (
	"encoding/json"
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestOutputIsTextOrJSON(t *testing.T) {
	p := newProbe(t)
	p.body = func(a *app) error {
		a.out.ready("provider", "http://127.0.0.1:1/?a&b", map[string]any{"rpc": "r"})
		a.out.say("for people \x1b")
		a.out.newTable("EMPTY").flush()
		rows := a.out.newTable("NAME", "SIZE")
		rows.row(map[string]int{"size": 1}, "a\tlong", 1)
		rows.flush()
		a.out.log.Info().Msg("logged \x1b")
		a.out.log.Debug().Msg("hidden")
		finish := a.out.progress.show("no terminal")
		a.out.progress.add(1, 1)
		finish()
		return nil
	}
	stdout, _ := p.expect("probe", exitOK, `logged \x1b`)
	if want := "provider is ready at http://127.0.0.1:1/?a&b\nfor people \\x1b\nNAME     SIZE\na\\tlong  1\n"; stdout != want {
		t.Errorf("got %q, want %q", stdout, want)
	}
	stdout, stderr := p.expect("probe --json", exitOK, "logged")
	if want := `{"event":"ready","rpc":"r","url":"http://127.0.0.1:1/?a&b"}` + "\n" + `{"size":1}` + "\n"; stdout != want {
		t.Errorf("got %q, want %q", stdout, want)
	}
	if !json.Valid([]byte(stderr)) {
		t.Errorf("want one JSON log line, got %q", stderr)
	}
	p.expect("probe --log-level DEBUG", exitOK, "hidden")
	if _, stderr := p.expect("probe --log-level off", exitOK, ""); stderr != "" {
		t.Errorf("logged %q", stderr)
	}

	reader, writer := io.Pipe()
	_ = reader.Close()
	p.stdout = writer
	p.expect("probe", exitFailure, "print the result")
}

func TestProgressBarStepsAsideForLogs(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var screen strings.Builder
		a := newApp(nil, io.Discard, &screen, nil)
		a.out.stderr.terminal = true
		finish := a.out.progress.show("storing")
		a.out.progress.add(1<<20, 0)
		time.Sleep(2 * progressInterval)
		a.out.progress.add(0, 4<<20)
		time.Sleep(2 * progressInterval)
		synctest.Wait()
		_, _ = io.WriteString(a.out.stderr, "a log line\n")
		finish()

		before, after, _ := strings.Cut(screen.String(), "a log line\n")
		if !strings.Contains(before, "storing") || !strings.Contains(after, "25%") || !strings.Contains(after, "1.0 MiB, 2.5 MiB/s, 1s left") {
			t.Errorf("no bar in %q", screen.String())
		}
		for _, drawn := range []string{before, after} {
			if !strings.HasSuffix(drawn, strings.Repeat(" ", 20)+"\r") {
				t.Errorf("the bar was not erased: %q", drawn)
			}
		}
	})
}
