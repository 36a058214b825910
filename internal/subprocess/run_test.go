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

func TestRunPassesOnTheStreamsAndTheExitStatus(t *testing.T) {
	for script, want := range map[string]string{"true": "", "exit 3": "exit status 3", "kill -9 $$": "killed"} {
		var stdout, stderr bytes.Buffer
		err := Run(t.Context(), []string{"sh", "-c", "cat; echo note >&2; " + script}, strings.NewReader("input"), &stdout, &stderr, time.Minute)
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) || stdout.String() != "input" || stderr.String() != "note\n" {
			t.Errorf("%s: got %q, %q and %v", script, stdout.String(), stderr.String(), err)
		}
	}
	if err := Run(WithVariable(t.Context(), "GIVEN", "a=b"), []string{"sh", "-c", `test "$GIVEN" = a=b -a -n "$PATH"`}, nil, nil, nil, time.Minute); err != nil {
		t.Errorf("the command lacks its variable: %v", err)
	}
	if Run(t.Context(), []string{"no-such-program"}, nil, nil, nil, time.Minute) == nil {
		t.Error("a missing program is no error")
	}
}

// pipe gives up reading after a minute, so that a process which lives on fails the test.
func pipe(t *testing.T) (from, to *os.File) {
	from, to, err := os.Pipe()
	if err == nil {
		err = from.SetReadDeadline(time.Now().Add(time.Minute))
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = from.Close(), to.Close() })
	return from, to
}

func TestAnInterruptedRunFailsAndLeavesNoChild(t *testing.T) {
	if inForeground() {
		t.Skip("at a terminal, Ctrl-C reaches the children")
	}
	for _, c := range []struct {
		trap, want string
		grace      time.Duration
	}{{"echo tidied; exit 0", "tidied\n", time.Minute}, {"", "", time.Millisecond}} {
		// Every child holds this pipe, so it ends when the last of them has.
		output, held := pipe(t)
		ctx, interrupt := context.WithCancel(t.Context())
		ended := make(chan error)
		go func() {
			ended <- Run(ctx, []string{"sh", "-c", `trap "` + c.trap + `" TERM; (trap "" TERM; echo; sleep 600) & wait`}, nil, held, nil, c.grace)
		}()
		_, err := output.Read(make([]byte, 1))
		if interrupt(); <-ended == nil {
			t.Errorf("with the trap %q, an interruption passes for success", c.trap)
		}
		err = errors.Join(err, held.Close())
		if said, readErr := io.ReadAll(output); errors.Join(err, readErr) != nil || string(said) != c.want {
			t.Errorf("with the trap %q, the command said %q: %v, %v", c.trap, said, err, readErr)
		}
	}
}

func TestAServiceThatARunStartedLivesOn(t *testing.T) {
	word, held := pipe(t)
	cue, give := pipe(t)
	// The service keeps the command's output open too, which must not hold up the run.
	err := Run(t.Context(), []string{"sh", "-c", `exec 3<&0; (read _ <&3; echo alive >&2) &`}, cue, new(bytes.Buffer), held, time.Millisecond)
	if err := errors.Join(err, held.Close(), give.Close()); err != nil {
		t.Fatal(err)
	}
	if said, _ := io.ReadAll(word); string(said) != "alive\n" {
		t.Errorf("the service said %q", said)
	}
}
