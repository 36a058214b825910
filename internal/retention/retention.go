// Package retention chooses what to keep of one history, by the calendar, as restic's forget does.
// It is pure arithmetic on times, and knows nothing of vaults, versions or the present time.
package retention

import "time"

// Unlimited is the count of a rule that keeps one of every period.
const Unlimited = -1

// Period is a unit of the calendar.
type Period int

// The periods. A week runs from Monday to Sunday.
const (
	Hour Period = iota
	Day
	Week
	Month
	Year
	periods
)

// String names the rule that goes by the period.
func (p Period) String() string {
	return [periods]string{"hourly", "daily", "weekly", "monthly", "yearly"}[p]
}

// bucket is the same for two times if a wall clock and a calendar show them in one period.
// So the hour that repeats when the clocks go back is one hour.
func (p Period) bucket(t time.Time) [4]int {
	year, month, day := t.Date()
	switch p {
	case Hour:
		return [4]int{year, int(month), day, t.Hour()}
	case Day:
		return [4]int{year, int(month), day}
	case Week:
		year, week := t.ISOWeek()
		return [4]int{year, week}
	case Month:
		return [4]int{year, int(month)}
	default:
		return [4]int{year}
	}
}

// Policy says for each Period how many of them keep their newest entry. A period without entries does not count.
type Policy [periods]int

// Match says that a rule keeps an entry.
type Match struct {
	// Index is the entry's place in the history.
	Index  int
	Period Period
	// Oldest says that it is not its period's newest, but the first of all, and that the rule had a count to spare.
	Oldest bool
}

// Apply takes the times of a history, oldest first, and lists what each rule keeps of it.
func (policy Policy) Apply(history []time.Time, zone *time.Location) (matches []Match) {
	for period := range periods {
		var newer [4]int
		for i, left := len(history)-1, policy[period]; i >= 0 && left != 0; i-- {
			bucket := period.bucket(history[i].In(zone))
			if isNewest := bucket != newer; isNewest || i == 0 {
				matches = append(matches, Match{i, period, !isNewest})
				newer, left = bucket, max(left-1, Unlimited)
			}
		}
	}
	return matches
}
