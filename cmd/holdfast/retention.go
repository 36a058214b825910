package main

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/retention"
	"github.com/holdfast-audit/holdfast/internal/schedule"
	"github.com/holdfast-audit/holdfast/vault"
)

// retentionFlags are the settings that prune and watch share.
var retentionFlags = []string{"keep-last", "keep-within", "keep-hourly", "keep-daily", "keep-weekly", "keep-monthly", "keep-yearly", "time-zone"}

type calendarRule struct {
	period retention.Period
	unit   string
	count  *int
}

func calendarRules(r *vault.Retention) []calendarRule {
	return []calendarRule{
		{retention.Hour, "hours", &r.Hourly}, {retention.Day, "days", &r.Daily}, {retention.Week, "weeks", &r.Weekly},
		{retention.Month, "months", &r.Monthly}, {retention.Year, "years", &r.Yearly},
	}
}

func addRetentionFlags(cmd *cobra.Command, r *vault.Retention) {
	flags := cmd.Flags()
	flags.IntVar(&r.Last, "keep-last", 0, "keep the newest `N` versions of the whole vault")
	durationFlag(cmd, &r.Within, "keep-within", 0, "keep every version that was current this recently, such as 30d")
	for _, rule := range calendarRules(r) {
		flags.Var(parsedValue[int]{rule.count, "int", parseKeepCount, formatKeepCount}, "keep-"+rule.period.String(),
			"for each name, keep the newest version of the last `N` "+rule.unit+" in which it changed, or unlimited")
	}
	formatZone := func(zone *time.Location) string {
		if zone == nil {
			return ""
		}
		return zone.String()
	}
	flags.Var(parsedValue[*time.Location]{&r.Zone, "zone", schedule.ParseZone, formatZone}, "time-zone",
		"`zone` in which those hours and days begin, such as Europe/Berlin (default: local)")
	markSettings(cmd, retentionFlags...)
}

func parseKeepCount(text string) (int, error) {
	if text = strings.TrimSpace(text); strings.EqualFold(text, "unlimited") {
		return retention.Unlimited, nil
	}
	count, err := strconv.Atoi(text)
	if err != nil || count < retention.Unlimited {
		return 0, errors.New("expected a whole number, 0 or more, or unlimited")
	}
	return count, nil
}

func formatKeepCount(count int) string {
	if count == retention.Unlimited {
		return "unlimited"
	}
	return strconv.Itoa(count)
}

func zoneOf(r vault.Retention) *time.Location { return cmp.Or(r.Zone, time.Local) }

// zoneOfRules names that zone. It is "" if no rule goes by the calendar.
func zoneOfRules(r vault.Retention) string {
	for _, rule := range calendarRules(&r) {
		if *rule.count != 0 {
			return schedule.ZoneName(zoneOf(r))
		}
	}
	return ""
}

// describeRules spells out the rules in force, since some may come from config.toml.
func describeRules(r vault.Retention) string {
	var rules, counts []string
	if r.Last > 0 {
		rules = append(rules, "the last "+display.Count(r.Last, "version"))
	}
	if r.Within > 0 {
		rules = append(rules, "all within "+display.Duration(r.Within))
	}
	for _, rule := range calendarRules(&r) {
		if *rule.count != 0 {
			counts = append(counts, formatKeepCount(*rule.count)+" "+rule.period.String())
		}
	}
	if len(counts) > 0 {
		rules = append(rules, fmt.Sprintf("of each name %s, in %s", strings.Join(counts, ", "), zoneOfRules(r)))
	}
	return strings.Join(rules, "; ")
}
