package schedule

import (
	"time"

	"github.com/robfig/cron/v3"
)

const (
	// correction is the least change of the clocks that Vixie cron does not take for daylight saving.
	correction = 3 * time.Hour
	// longestWait is the most years between two firings: 29 February on a given weekday, across a year like 2100.
	longestWait = 40
)

// Schedule is a parsed schedule. It fires again after any time.
type Schedule struct {
	text string
	zone *time.Location
	// times works on readings of the wall clock, written as UTC so that no hour is missing or doubled.
	times    cron.Schedule
	interval bool
	// fixed schedules name their minute and hour: they fire once for each such reading,
	// whatever daylight saving does to it. The others follow the clock.
	fixed bool
}

func (s *Schedule) String() string { return s.text }

// Zone is the time zone that the schedule is read in.
func (s *Schedule) Zone() *time.Location { return s.zone }

// Next is the first firing after a time, in the schedule's zone.
func (s *Schedule) Next(after time.Time) time.Time {
	if s.interval {
		return s.times.Next(after).In(s.zone)
	}
	// Each turn searches one stretch of time in which the zone's offset stays the same.
	from := after.Truncate(time.Second).Add(time.Second).In(s.zone)
	for {
		start, end := from.ZoneBounds()
		if !end.IsZero() && !end.After(from) {
			end = from.Add(time.Hour) // ZoneBounds ends leap years a day early.
		}
		if shift := s.shiftAt(start); shift < 0 && from.Before(start.Add(-shift)) {
			from = start.Add(-shift) // The clocks went back, and the repeated readings have had their firing.
		} else if shift > 0 && from.Equal(start) && s.firstAt(start.Add(-shift), offset(start)).Before(start) {
			return start // The clocks went forward over a firing, which is made up at once.
		}
		if next := s.firstAt(from, offset(from)); end.IsZero() || next.Before(end) {
			return next
		}
		from = end
	}
}

// firstAt is the first firing at or after from, on a clock that keeps one offset.
func (s *Schedule) firstAt(from time.Time, offset time.Duration) time.Time {
	return s.nextReading(from.Add(offset - time.Second)).Add(-offset).In(s.zone)
}

// shiftAt is how far the clocks move at an instant, if the schedule makes up for that.
func (s *Schedule) shiftAt(instant time.Time) time.Duration {
	if !s.fixed || instant.IsZero() {
		return 0
	}
	if shift := offset(instant) - offset(instant.Add(-time.Second)); shift.Abs() < correction {
		return shift
	}
	return 0
}

func offset(t time.Time) time.Duration {
	_, seconds := t.Zone()
	return time.Duration(seconds) * time.Second
}

// nextReading is zero for a date that never comes. robfig/cron gives up after five years.
func (s *Schedule) nextReading(after time.Time) time.Time {
	for years := 0; years <= longestWait; years += 4 {
		if next := s.times.Next(after.UTC().AddDate(years, 0, 0)); !next.IsZero() {
			return next
		}
	}
	return time.Time{}
}
