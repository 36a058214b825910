package main

import (
	"testing"
	"time"
)

func TestParseDuration(t *testing.T) {
	for text, want := range map[string]time.Duration{
		"0": 0, "250ms": 250 * time.Millisecond, "1h30m": 90 * time.Minute, "7d": 7 * day, "  2 weeks 1 day  ": 15 * day,
		"1.5d": 36 * time.Hour, "1y": 365 * day,
	} {
		if got, err := parseDuration(text); err != nil || got != want {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "7", "-1h", "d", "6M", "1mo", "1,5h", "1h30", "300y"} {
		if got, err := parseDuration(text); err == nil {
			t.Errorf("%q passed for %v", text, got)
		}
	}
}

func TestParseSize(t *testing.T) {
	for text, want := range map[string]int64{
		"0": 0, "4096": 4096, "12 B": 12, "10GiB": 10 << 30, "10g": 10 << 30, "500MB": 500e6, "1.5 kib": 1536, "1.001kB": 1001,
	} {
		if got, err := parseSize(text); err != nil || got != want {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "-1", "GiB", "1.000", "1,5GB", "1e3", "8EiB", "1 iB"} {
		if got, err := parseSize(text); err == nil {
			t.Errorf("%q passed for %v", text, got)
		}
	}
}

func FuzzUnitsReadWhatTheyPrint(f *testing.F) {
	for _, seed := range []string{"0", "10m", "1h0m10s", "70m", "10h", "36h", "1.5us", "7d", "10GiB", "1000"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var duration, durationAgain durationValue
		if duration.Set(text) == nil && (durationAgain.Set(duration.String()) != nil || durationAgain != duration || duration < 0) {
			t.Errorf("%q prints as %s", text, &duration)
		}
		var size, sizeAgain sizeValue
		if size.Set(text) == nil && (sizeAgain.Set(size.String()) != nil || sizeAgain != size || size < 0) {
			t.Errorf("%q prints as %s", text, &size)
		}
	})
}
