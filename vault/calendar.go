package vault

import (
	"cmp"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/retention"
)

// calendar applies the hourly to yearly rules to each stored name's own history.
type calendar struct {
	rules     Retention
	histories nameHistories
	// times has the chain's time of each kept version, or zero.
	times []time.Time
}

// chainTimes dates each kept version by the update that made it. It believes no writer's clock, and no later update
// that names the version, such as a prune or a reanchor. So the time is zero if the chain no longer shows that update.
func chainTimes(c *catalogReader, owner *replica.Owner) ([]time.Time, error) {
	updates, err := anchorings(c.ctx, owner, c.versions...)
	times := make([]time.Time, len(c.versions))
	for i, version := range c.versions {
		if update := updates[version.Number]; update.Seq != 0 && update.Kind == anchor.Kind(version.Kind) {
			times[i] = update.Time
		}
	}
	return times, err
}

// keeps lists the rules that keep each version, as if the ignored ones had not been made.
func (k calendar) keeps(ignored func(i int) bool) [][]Rule {
	rules := make([][]Rule, len(k.times))
	for _, name := range k.histories.names() {
		states := k.histories[name]
		if removal := states[len(states)-1].last + 1; k.rules.ForgetRemoved && removal < len(k.times) && !ignored(removal) {
			continue
		}
		var places []int
		var times []time.Time
		for _, state := range states {
			if at := k.times[state.first]; !at.IsZero() && !ignored(state.first) {
				places, times = append(places, state.first), append(times, at)
			}
		}
		for _, match := range k.rules.policy().Apply(times, cmp.Or(k.rules.Zone, time.Local)) {
			i := places[match.Index]
			rules[i] = append(rules[i], Rule{Kind: match.Period.String(), Name: name, Oldest: match.Oldest})
		}
	}
	return rules
}

func (r Retention) policy() retention.Policy {
	return retention.Policy{
		retention.Hour: r.Hourly, retention.Day: r.Daily, retention.Week: r.Weekly, retention.Month: r.Monthly, retention.Year: r.Yearly,
	}
}

func (r Retention) goesByCalendar() bool { return r.policy() != retention.Policy{} }
