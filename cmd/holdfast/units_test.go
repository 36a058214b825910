package main

import "testing"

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
