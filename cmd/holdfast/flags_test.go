package main

import (
	"testing"

	"github.com/holdfast-audit/holdfast/internal/units"
)

func FuzzUnitsReadWhatTheyPrint(f *testing.F) {
	for _, seed := range []string{"0", "10m", "1h0m10s", "70m", "10h", "36h", "1.5us", "7d", "10GiB", "1000"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if duration, err := units.ParseDuration(text); err == nil {
			if again, err := units.ParseDuration(formatDuration(duration)); err != nil || again != duration || duration < 0 {
				t.Errorf("%q prints as %s", text, formatDuration(duration))
			}
		}
		if size, err := units.ParseSize(text); err == nil {
			if again, err := units.ParseSize(formatSize(size)); err != nil || again != size || size < 0 {
				t.Errorf("%q prints as %s", text, formatSize(size))
			}
		}
	})
}
