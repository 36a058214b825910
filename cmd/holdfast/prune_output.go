package main

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/vault"
)

const (
	// Beyond mostRows, a dry run gives one row to a run of versions that fare alike.
	mostRows = 100
	// mostNames is how many names a line of text spells out. JSON has them all.
	mostNames = 4
)

type pruneRecord struct {
	changeRecord
	DryRun        bool     `json:"dry_run"`
	Dropped       []int    `json:"dropped_versions"`
	Kept          int      `json:"kept_versions"`
	RepackedBytes int64    `json:"repacked_bytes"`
	FreedBytes    int64    `json:"freed_bytes"`
	HeldBytes     int64    `json:"held_bytes"`
	HeldVersions  []int    `json:"held_versions"`
	TimeZone      string   `json:"time_zone,omitempty"`
	CrowdedNames  []string `json:"crowded_names,omitempty"`
	RemovedNames  []string `json:"removed_names,omitempty"`
	// Versions is only in a dry run.
	Versions []decisionRecord `json:"versions,omitempty"`
}

type decisionRecord struct {
	Version int          `json:"version"`
	Time    time.Time    `json:"time,omitzero"`
	Keep    bool         `json:"keep"`
	Rules   []ruleRecord `json:"rules"`
}

type ruleRecord struct {
	Rule   string `json:"rule"`
	Name   string `json:"name,omitempty"`
	Oldest bool   `json:"oldest,omitempty"`
}

func describePruned(out *output, p vault.Pruned, rules vault.Retention) pruneRecord {
	record := pruneRecord{
		changeRecord: describeChange(out, p.Result), DryRun: rules.DryRun, Dropped: append([]int{}, p.Dropped...), Kept: p.Kept,
		RepackedBytes: p.Repacked, FreedBytes: p.Freed, HeldBytes: p.Held, HeldVersions: []int{},
		TimeZone: zoneOfRules(rules), CrowdedNames: displayNames(p.CrowdedNames), RemovedNames: displayNames(p.RemovedNames),
	}
	for _, hold := range p.Holds {
		record.HeldVersions = append(record.HeldVersions, hold.Version)
	}
	if record.HeldVersions = slices.Compact(record.HeldVersions); !rules.DryRun {
		return record
	}
	for _, d := range p.Decisions {
		decision := decisionRecord{d.Version, d.Time.UTC(), len(d.Rules) > 0, []ruleRecord{}}
		for _, rule := range d.Rules {
			shown := ruleRecord{Rule: rule.Kind, Oldest: rule.Oldest}
			if rule.Name != "" {
				shown.Name = display.Name(rule.Name)
			}
			decision.Rules = append(decision.Rules, shown)
		}
		record.Versions = append(record.Versions, decision)
	}
	return record
}

func printPruned(out *output, p vault.Pruned, rules vault.Retention) {
	record := describePruned(out, p, rules)
	out.emitJSON(record)
	out.say("Keeping %s", describeRules(rules))
	dropped := display.Count(len(p.Dropped), "version")
	switch {
	case rules.DryRun:
		for _, row := range decisionRows(record.Versions, zoneOf(rules)) {
			out.say("%s", row)
		}
		if len(p.Decisions) <= mostRows {
			dropped += fmt.Sprint(" ", p.Dropped)
		}
		out.say("Would drop %s and keep %d, repack %s and free about %s", dropped, p.Kept, display.Size(p.Repacked), display.Size(p.Freed))
	case p.Changed:
		out.say("Dropped %s and kept %d, repacked %s and freed %s\n%s", dropped, p.Kept, display.Size(p.Repacked), display.Size(p.Freed), describeAnchoring(p.Result))
	default:
		out.say("Nothing to drop or repack, so no transaction was sent; freed %s", display.Size(p.Freed))
	}
	printHolds(out, p.Holds)
	if p.Held > 0 {
		out.say("The provider holds %s more for now: under the lock, until the update is final, for an upload that may resume, or as old versions in its bucket", display.Size(p.Held))
	}
	if names := record.RemovedNames; len(names) > 0 {
		out.say("The rules still keep versions of what was removed: %s; prune --forget-removed ends that", someOf(names, ", "))
	}
	if names := record.CrowdedNames; len(names) > 0 {
		out.log.Warn().Msgf("--keep-last counts the whole vault's versions, which leaves fewer than %d of %s; a rule such as --keep-daily counts each name's own",
			rules.Last, someOf(names, ", "))
	}
}

func printHolds(out *output, holds []vault.Hold) {
	const why = "writers' versions count toward the rules only after a day, and toward --keep-last as one a day"
	var crowded []int
	for _, hold := range holds {
		switch {
		case hold.Crowded:
			crowded = append(crowded, hold.Version)
		case hold.Torn:
			out.say("Version %d is held: it has the last whole copy of %s", hold.Version, display.Name(hold.Name))
		default:
			out.say("Version %d is held until %s: the next put of %s was suspect", hold.Version, localTime(hold.Until), display.Name(hold.Name))
		}
	}
	if n := len(crowded); n == 1 {
		out.say("Version %d is held: %s", crowded[0], why)
	} else if n > 1 {
		out.say("%d versions from %d to %d are held: %s", n, crowded[0], crowded[n-1], why)
	}
	if len(holds) > 0 {
		out.say("If nothing is missing from the latest version, prune --force drops what is held")
	}
}

// decisionRows is the table of a dry run.
func decisionRows(decisions []decisionRecord, zone *time.Location) (rows []string) {
	if len(decisions) == 0 {
		return nil
	}
	when := func(d decisionRecord) string {
		if d.Time.IsZero() {
			return "unknown"
		}
		return d.Time.In(zone).Format(recordTimeLayout)
	}
	numberWidth, timeWidth := len("VERSION"), 0
	fates := make([]string, len(decisions))
	for i, d := range decisions {
		fates[i], timeWidth = describeFate(d), max(timeWidth, len(when(d)))
	}
	add := func(number any, at, fate string) {
		rows = append(rows, fmt.Sprintf("%*v  %-*s  %s", numberWidth, number, timeWidth, at, fate))
	}
	add("VERSION", "TIME", "KEPT BY")
	for first, end := 0, 0; first < len(decisions); first = end {
		for end = first + 1; len(decisions) > mostRows && end < len(decisions) && fates[end] == fates[first]; {
			end++
		}
		fate := fates[first]
		if last := decisions[end-1]; end-first > 1 {
			fate += fmt.Sprintf(", and so %d more, up to %d of %s", end-first-1, last.Version, when(last))
		}
		add(decisions[first].Version, when(decisions[first]), fate)
	}
	return rows
}

// describeFate gathers a version's rules by name, as in "last; photos: daily, weekly".
func describeFate(d decisionRecord) string {
	if !d.Keep {
		return "(dropped)"
	}
	var general, named []string
	for i, rule := range d.Rules {
		text := rule.Rule
		if rule.Oldest {
			text = "oldest " + text
		}
		switch {
		case rule.Name == "":
			general = append(general, text)
		case i > 0 && d.Rules[i-1].Name == rule.Name:
			named[len(named)-1] += ", " + text
		default:
			named = append(named, rule.Name+": "+text)
		}
	}
	if len(named) > 0 {
		general = append(general, someOf(named, "; "))
	}
	return strings.Join(general, "; ")
}

func someOf(items []string, separator string) string {
	if len(items) <= mostNames {
		return strings.Join(items, separator)
	}
	return fmt.Sprintf("%s and %d more", strings.Join(items[:mostNames], separator), len(items)-mostNames)
}
