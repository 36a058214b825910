//go:build unix

package subprocess

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"strings"
	"testing"
	"time"
)

func TestOutputEndsWellOnlyIfTheCommandDoes(t *testing.T) {
	for script, want := range map[string]string{
		"echo rows":                    "",
		"(sleep 0.01; echo rows) &":    "",
		"echo rows; exit 3":            "exit status 3",
		"echo rows; kill -9 $$":        "killed",
		"echo rows; exec >&-; exit 4":  "exit status 4",
		"echo rows; sleep 600 2>&- &":  "keeps its output open",
		"sleep 600 2>&- & echo; false": "exit status 1",
	} {
		var stderr bytes.Buffer
		output, err := New(t.Context(), []string{"sh", "-c", "echo note >&2; " + script}, nil, &stderr)
		if err != nil {
			t.Fatal(err)
		}
		if strings.Contains(want, "open") {
			output.linger = 50 * time.Millisecond
		}
		read, err := io.ReadAll(output)
		output.Close()
		if want == "" && (err != nil || string(read) != "rows\n") || want != "" && (err == nil || !strings.Contains(err.Error(), want)) {
			t.Errorf("%s: read %q and %v, want the error %q", script, read, err, want)
		}
		if stderr.String() != "note\n" {
			t.Errorf("%s: standard error was %q", script, stderr.String())
		}
	}
	if _, err := New(t.Context(), []string{"no-such-program"}, nil, nil); err == nil {
		t.Error("a missing program is no error")
	}
}

func TestAnInterruptionIsNoEndAndLeavesNoChild(t *testing.T) {
	if inForeground() {
		t.Skip("at a terminal, Ctrl-C reaches the children")
	}
	// Every child holds this pipe as its standard error, so it ends when the last of them has.
	children, held, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	output, err := New(ctx, []string{"sh", "-c", `trap "exit 0" TERM; (trap "" TERM; echo; sleep 600) & wait`}, nil, held)
	if err == nil {
		_, err = output.Read(make([]byte, 1))
	}
	if err := errors.Join(err, held.Close(), children.SetReadDeadline(time.Now().Add(time.Minute))); err != nil {
		t.Fatal(err)
	}
	interrupt()
	if _, err := io.ReadAll(output); !errors.Is(err, context.Canceled) {
		t.Errorf("the read ended with %v", err)
	}
	output.Close()
	if _, err := io.ReadAll(children); err != nil {
		t.Errorf("a child lives on: %v", err)
	}
}

func TestWhatASuccessfulCommandStartedLivesOn(t *testing.T) {
	// The child gives its word on standard error, once it has read a line that comes after Close.
	word, held, err := os.Pipe()
	cue, give, cueErr := os.Pipe()
	if err := errors.Join(err, cueErr); err != nil {
		t.Fatal(err)
	}
	output, err := New(t.Context(), []string{"sh", "-c", `exec 3<&0; (read _ <&3; echo alive) >&2 &`}, cue, held)
	if err == nil {
		_, err = io.ReadAll(output)
		output.Close()
	}
	if err := errors.Join(err, held.Close(), cue.Close(), give.Close()); err != nil {
		t.Fatal(err)
	}
	if said, _ := io.ReadAll(word); string(said) != "alive\n" {
		t.Errorf("the child said %q", said)
	}
}
