package units

import (
	"testing"
	"time"
)

func TestParseDuration(t *testing.T) {
	for text, want := range map[string]time.Duration{
		"0": 0, "250ms": 250 * time.Millisecond, "1h30m": 90 * time.Minute, "7d": 7 * day, "  2 weeks 1 day  ": 15 * day,
		"1.5d": 36 * time.Hour, "1y": 365 * day,
	} {
		if got, err := ParseDuration(text); err != nil || got != want {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "7", "-1h", "d", "6M", "1mo", "1,5h", "1h30", "300y"} {
		if got, err := ParseDuration(text); err == nil {
			t.Errorf("%q passed for %v", text, got)
		}
	}
}

func TestParseSize(t *testing.T) {
	for text, want := range map[string]int64{
		"0": 0, "4096": 4096, "12 B": 12, "10GiB": 10 << 30, "10g": 10 << 30, "500MB": 500e6, "1.5 kib": 1536, "1.001kB": 1001,
	} {
		if got, err := ParseSize(text); err != nil || got != want {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "-1", "GiB", "1.000", "1,5GB", "1e3", "8EiB", "1 iB"} {
		if got, err := ParseSize(text); err == nil {
			t.Errorf("%q passed for %v", text, got)
		}
	}
}
