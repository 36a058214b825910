package retry

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"
)

func TestPausesGrowToTheLongestAndStartOver(t *testing.T) {
	pauses := Policy{First: time.Second, Longest: 5 * time.Second}.Start()
	var got []time.Duration
	for range 5 {
		got = append(got, pauses.Next()/time.Second)
	}
	pauses.Reset()
	if got = append(got, pauses.Next()/time.Second); !slices.Equal(got, []time.Duration{1, 2, 4, 5, 5, 1}) {
		t.Fatalf("pauses in seconds: %d", got)
	}
}

func TestPausesWithoutALimitNeverOverflow(t *testing.T) {
	pauses := Policy{First: time.Second, Factor: 3, Jitter: 1}.Start()
	for range 200 {
		if pause := pauses.Next(); pause < 0 {
			t.Fatalf("a pause of %s", pause)
		}
	}
}

func TestDoRepeatsOnlyWhatIsWorthIt(t *testing.T) {
	busy, broken := errors.New("busy"), errors.New("broken")
	for name, c := range map[string]struct {
		replies []error
		want    error
	}{
		"succeeds in time":   {[]error{busy, busy, nil}, nil},
		"runs out of tries":  {[]error{busy, busy, busy}, busy},
		"meets a real fault": {[]error{busy, broken}, broken},
	} {
		calls := 0
		got, err := Do(t.Context(), Policy{First: time.Microsecond}, 3, func(err error) bool { return errors.Is(err, busy) }, func() (int, error) {
			calls++
			return calls, c.replies[calls-1]
		})
		if !errors.Is(err, c.want) || got != len(c.replies) {
			t.Errorf("%s: result %d and %v, want %d and %v", name, got, err, len(c.replies), c.want)
		}
	}
}

func TestAPauseEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancelCause(t.Context())
	cause := errors.New("shutting down")
	cancel(cause)
	if err := (Policy{First: time.Hour}).Start().Wait(ctx); !errors.Is(err, cause) {
		t.Fatalf("Wait returned %v", err)
	}
	_, err := Do(ctx, Policy{First: time.Hour}, 5, func(error) bool { return true }, func() (int, error) { return 0, errors.New("busy") })
	if !errors.Is(err, cause) {
		t.Fatalf("Do returned %v", err)
	}
}
