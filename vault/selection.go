package vault

import (
	"slices"
	"time"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
)

// Decision is what a prune does with one version. It drops one that has no Rules.
type Decision struct {
	Version int
	// Time is the chain's. It is zero if that is not known, or if neither a rule nor a dry run asked for it.
	Time  time.Time
	Rules []Rule
}

// Rule is one reason to keep a version.
type Rule struct {
	// Kind is last, within, hourly, daily, weekly, monthly or yearly; or else latest, undated, held or in-use.
	Kind string
	// Name is the stored name in whose history a rule from hourly to yearly chose it.
	Name string
	// Oldest says that this rule had a count to spare, and so keeps the name's first version.
	Oldest bool
}

// selection is what a prune does with each version.
type selection struct {
	decisions []Decision
	// calendar has no histories unless a rule goes by them.
	calendar calendar
	// holds are for the versions that no rule keeps.
	holds []Hold
	// inferred are verdicts that can't be worked out again once a version is dropped.
	inferred catalog.Notes
}

func (s *selection) keep(i int, kind string) {
	s.decisions[i].Rules = append(s.decisions[i].Rules, Rule{Kind: kind})
}

func (s *selection) isKept(i int) bool { return len(s.decisions[i].Rules) > 0 }

func selectVersions(v *Vault, c *catalogReader, retention Retention) (*selection, error) {
	s := &selection{decisions: make([]Decision, len(c.versions)), calendar: calendar{rules: retention}}
	if len(c.versions) == 0 {
		return s, nil
	}
	for i, version := range c.versions {
		if s.decisions[i].Version = int(version.Number); i >= len(c.versions)-retention.Last {
			s.keep(i, "last")
		}
	}
	if err := s.keepWithin(v, c, retention.Within); err != nil {
		return nil, err
	}
	if err := s.keepByCalendar(v, c, retention); err != nil {
		return nil, err
	}
	if latest := len(c.versions) - 1; !s.isKept(latest) {
		s.keep(latest, "latest")
	}
	if !retention.Force && slices.ContainsFunc(s.decisions, func(d Decision) bool { return len(d.Rules) == 0 }) {
		if err := s.keepHeld(v, c, retention.Last); err != nil {
			return nil, err
		}
	}
	for i, version := range c.versions {
		if !s.isKept(i) && pinsOf(v.config.Home, c.settings.Family).isPinned(version.Number) {
			s.keep(i, "in-use")
			v.log.Info().Uint32("version", version.Number).Msg("keeping a version that another command is reading; the next prune drops it")
		}
	}
	return s, nil
}

func (s *selection) keepWithin(v *Vault, c *catalogReader, within time.Duration) error {
	if within == 0 {
		return nil
	}
	recent, err := lastPeriod(c, v.owner, within)
	if err != nil {
		return err
	} else if recent.brokeOff && recent.first == 0 {
		v.log.Warn().Msg("the node has dropped the vault's older updates and no copy is at hand, so their versions can't be dated, and are all kept")
	}
	for i, version := range c.versions {
		if version.Number >= recent.first {
			s.keep(i, "within")
		}
	}
	return nil
}

func (s *selection) keepByCalendar(v *Vault, c *catalogReader, retention Retention) (err error) {
	k := &s.calendar
	if retention.DryRun || retention.goesByCalendar() {
		k.times, err = chainTimes(c, v.owner)
	}
	for i, at := range k.times {
		s.decisions[i].Time = at
	}
	if err != nil || !retention.goesByCalendar() {
		return err
	}
	if k.histories, err = readNameHistories(c); err != nil {
		return err
	}
	undated := 0
	for i, rules := range k.keeps(func(int) bool { return false }) {
		if s.decisions[i].Rules = append(s.decisions[i].Rules, rules...); k.times[i].IsZero() {
			s.keep(i, "undated")
			undated++
		}
	}
	if undated > 0 {
		v.log.Warn().Msgf("keeping %s that can't be dated, since the node has dropped those updates or a rollback took them", display.Count(undated, "version"))
	}
	return nil
}

func (s *selection) keepHeld(v *Vault, c *catalogReader, last int) error {
	holds, inferred, err := findHolds(c, v.owner)
	if s.inferred = inferred; err != nil {
		return err
	}
	guarded, err := holdsAgainstWriters(c, v.owner, last, s.calendar, s.isKept)
	if err != nil {
		return err
	}
	byVersion := map[int][]Hold{}
	for _, hold := range append(holds, guarded...) {
		byVersion[hold.Version] = append(byVersion[hold.Version], hold)
	}
	for i, decision := range s.decisions {
		if holds := byVersion[decision.Version]; len(holds) > 0 && !s.isKept(i) {
			s.holds = append(s.holds, holds...)
			s.keep(i, "held")
		}
	}
	return nil
}

// crowdedOut lists the names that lose a version and are left with fewer than last, since that counts the whole vault's.
// It is only advice, so a dropped version that can't be read does not stop the prune.
func (s *selection) crowdedOut(c *catalogReader, last int) (names []string) {
	if last < 2 || s.calendar.histories != nil || len(c.notes.Origins) < 2 {
		return nil
	}
	histories, _ := readNameHistories(c)
	for _, name := range histories.names() {
		states, left := histories[name], 0
		for _, state := range states {
			if slices.ContainsFunc(s.decisions[state.first:state.last+1], func(d Decision) bool { return len(d.Rules) > 0 }) {
				left++
			}
		}
		if left < min(last, len(states)) && states[len(states)-1].last == len(c.versions)-1 {
			names = append(names, name)
		}
	}
	return names
}

// lingering lists the names that the latest version lacks, and for whose sake a rule keeps versions.
func (s *selection) lingering() (names []string) {
	for _, name := range s.calendar.histories.names() {
		if states := s.calendar.histories[name]; !s.calendar.rules.ForgetRemoved && states[len(states)-1].last < len(s.decisions)-1 {
			names = append(names, name)
		}
	}
	return names
}
