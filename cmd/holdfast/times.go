package main

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/units"
)

// timeLayouts are the ways to write a time, each with how long what it names lasts.
var timeLayouts = []struct {
	layouts             []string
	years, months, days int
	length              time.Duration
}{
	{layouts: []string{"2006-1-2 15:04:05Z07:00", "2006-1-2 15:04:05 Z07:00", "2006-1-2 15:04:05Z0700", "2006-1-2 15:04:05 Z0700", "2006-1-2 15:04:05 Z07", "2006-1-2 15:04:05"}, length: time.Second},
	{layouts: []string{"2006-1-2 15:04Z07:00", "2006-1-2 15:04 Z07:00", "2006-1-2 15:04"}, length: time.Minute},
	{layouts: []string{"2006-1-2", "20060102", "2 Jan 2006", "2 January 2006", "Jan 2 2006", "January 2 2006"}, days: 1},
	{layouts: []string{"2006-1", "Jan 2006", "January 2006"}, months: 1},
	{layouts: []string{"2006"}, years: 1},
}

// parseTimeSpan reads a date, a time or an age, and returns the first and last instant of what it
// names. Without a zone it is in now's. Dates such as 1/2/2026 are refused, as they have two readings.
func parseTimeSpan(typed string, now time.Time) (first, last time.Time, err error) {
	text := strings.Join(strings.Fields(strings.ReplaceAll(typed, ",", " ")), " ")
	switch strings.ToLower(text) {
	case "now":
		return now, now, nil
	case "today":
		text = now.Format(time.DateOnly)
	case "yesterday":
		text = now.AddDate(0, 0, -1).Format(time.DateOnly)
	}
	if digits, isUnix := strings.CutPrefix(text, "@"); isUnix {
		if seconds, err := strconv.ParseUint(digits, 10, 36); err == nil {
			return time.Unix(int64(seconds), 0), time.Unix(int64(seconds), 0), nil
		}
	}
	if age, err := units.ParseDuration(strings.TrimSuffix(text, " ago")); err == nil {
		return now.Add(-age), now.Add(-age), nil
	}
	text, zone := strings.ToUpper(strings.ReplaceAll(text, "/", "-")), now.Location()
	if bare, isUTC := strings.CutSuffix(text, " UTC"); isUTC {
		text, zone = bare, time.UTC
	} else if name, _ := now.Zone(); name != "" && name[0] >= 'A' {
		text = strings.TrimSuffix(text, " "+name) // as history prints it
	}
	if date, clock, found := strings.Cut(text, "T"); found && strings.Contains(date, "-") {
		text = date + " " + clock
	}
	for _, form := range timeLayouts {
		for _, layout := range form.layouts {
			if first, err = time.ParseInLocation(layout, text, zone); err == nil {
				return first, first.AddDate(form.years, form.months, form.days).Add(form.length - time.Nanosecond), nil
			}
		}
	}
	return first, last, fmt.Errorf("%q is not a time; write one like 2026-03-01, 2026-03-01 14:30, 1 Mar 2026, yesterday or 7d", typed)
}

const periodHelp = `A time is a date (2026-03-01, 1 Mar 2026, today, yesterday), a date and a time (2026-03-01 14:30,
or RFC 3339), or an age (90m, 7d). Without a zone it is local. --until includes the day it names.`

// parsePeriod reads --since and --until. The time of one that is not given is zero.
func parsePeriod(since, until string, now time.Time) (first, last time.Time, err error) {
	if since != "" {
		if first, _, err = parseTimeSpan(since, now); err != nil {
			return first, last, fault.Usagef("--since: %w", err)
		}
	}
	if until != "" {
		if _, last, err = parseTimeSpan(until, now); err != nil {
			return first, last, fault.Usagef("--until: %w", err)
		}
		if last.Before(first) {
			return first, last, fault.Usagef("--until %s is before --since %s", until, since)
		}
	}
	return first, last, nil
}

// formatTime shows a flag's time, of which zero means none.
func formatTime(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.Format(time.RFC3339)
}
