package main

import (
	"testing"
	"time"
)

var typedAt = time.Date(2026, 3, 15, 12, 0, 0, 0, time.FixedZone("CET", 3600))

func TestTimesAsPeopleTypeThem(t *testing.T) {
	const firstOfMarch = "2026-02-28 23:00:00 to 2026-03-01 22:59:59"
	for typed, want := range map[string]string{
		"2026-03-01": firstOfMarch, " 2026/3/1\r\n": firstOfMarch, "20260301": firstOfMarch,
		"1 mar 2026": firstOfMarch, "March 1, 2026": firstOfMarch,
		"1 Oct 2026":                "2026-09-30 23:00:00 to 2026-10-01 22:59:59",
		"2026-02":                   "2026-01-31 23:00:00 to 2026-02-28 22:59:59",
		"2025":                      "2024-12-31 23:00:00 to 2025-12-31 22:59:59",
		"Yesterday":                 "2026-03-13 23:00:00 to 2026-03-14 22:59:59",
		"2026-03-01 14:30":          "2026-03-01 13:30:00 to 2026-03-01 13:30:59",
		"2026-03-01 14:30 utc":      "2026-03-01 14:30:00 to 2026-03-01 14:30:59",
		"2026-03-01 14:30:05 CET":   "2026-03-01 13:30:05 to 2026-03-01 13:30:05",
		"2026-03-01 14:30:05 +03":   "2026-03-01 11:30:05 to 2026-03-01 11:30:05",
		"2026-03-01T14:30:05Z":      "2026-03-01 14:30:05 to 2026-03-01 14:30:05",
		"2026-03-01t14:30:05-05:00": "2026-03-01 19:30:05 to 2026-03-01 19:30:05",
		"7d":                        "2026-03-08 11:00:00 to 2026-03-08 11:00:00",
		"2 weeks ago":               "2026-03-01 11:00:00 to 2026-03-01 11:00:00",
		"@1772375405":               "2026-03-01 14:30:05 to 2026-03-01 14:30:05",
	} {
		first, last, err := parseTimeSpan(typed, typedAt)
		if got := first.UTC().Format(time.DateTime) + " to " + last.UTC().Format(time.DateTime); err != nil || got != want {
			t.Errorf("%q gave %s (%v), want %s", typed, got, err, want)
		}
	}
	for _, typed := range []string{"", "1/2/2026", "2026-02-30", "7", "6M", "2026-03-01 14:30 PST", "soon"} {
		if first, _, err := parseTimeSpan(typed, typedAt); err == nil {
			t.Errorf("%q was read as %s", typed, first)
		}
	}
}

func FuzzTimeSpan(f *testing.F) {
	for _, seed := range []string{"2026-03-01T14:30:05+01:00", "7d", "1 Mar 2026", "today", "@1"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		if first, last, err := parseTimeSpan(typed, typedAt); err == nil && last.Before(first) {
			t.Errorf("%q ends before it starts", typed)
		}
	})
}
