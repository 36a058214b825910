package main

import (
	"context"
	"encoding/csv"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

var (
	recordTypes   = []anchor.RecordType{anchor.RecordCreate, anchor.RecordUpdate, anchor.RecordAudit, anchor.RecordClose, anchor.RecordGap}
	roundOutcomes = []anchor.Outcome{anchor.Passed, anchor.Failed, anchor.Missed, anchor.Void, anchor.Open}
)

type historyFlags struct {
	since, until        string
	types, outcomes     []string
	last                int
	verify, csv, follow bool
}

func init() { register(groupAudit, newHistoryCommand) }

func newHistoryCommand(a *app) *cobra.Command {
	var f historyFlags
	cmd := &cobra.Command{
		Use:   "history",
		Short: "Print a vault's record on the chain, oldest first",
		Long: `Print a vault's record on the chain, oldest first.

It needs no key and no provider; with --rpc, --contract and --vault it needs no home either.
A gap is a time without audits that is longer than the vault's terms promise.

A time is a date (2026-03-01, 1 Mar 2026, today, yesterday), a date and a time (2026-03-01 14:30,
or RFC 3339), or an age (90m, 7d). Without a zone it is local. --until includes the day it names.`,
		Example: `  holdfast history --last 20
  holdfast history --since 30d --outcome failed,missed
  holdfast history --rpc URL --contract ADDRESS --vault ID --verify --csv`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return a.showHistory(cmd.Context(), f) },
	}
	flags := cmd.Flags()
	flags.StringVar(&f.since, "since", "", "only records from this `time` on")
	flags.StringVar(&f.until, "until", "", "only records up to this `time`")
	flags.IntVar(&f.last, "last", 0, "only the newest `N` records that match")
	flags.StringSliceVar(&f.types, "type", nil, "only these `types`: "+joinChoices(recordTypes))
	flags.StringSliceVar(&f.outcomes, "outcome", nil, "only audits with these `outcomes`: "+joinChoices(roundOutcomes))
	flags.BoolVar(&f.verify, "verify", false, "check each proof again on this machine; exit 3 if the chain judged one otherwise")
	flags.BoolVar(&f.csv, "csv", false, "print CSV")
	flags.BoolVarP(&f.follow, "follow", "f", false, "go on printing new records until interrupted")
	cmd.MarkFlagsMutuallyExclusive("follow", "until")
	must(cmd.RegisterFlagCompletionFunc("type", cobra.FixedCompletions(choiceNames(recordTypes), cobra.ShellCompDirectiveNoFileComp)))
	must(cmd.RegisterFlagCompletionFunc("outcome", cobra.FixedCompletions(choiceNames(roundOutcomes), cobra.ShellCompDirectiveNoFileComp)))
	addNodeFlags(cmd)
	addContractFlag(cmd)
	addVaultFlag(cmd)
	return cmd
}

func (f historyFlags) query(now time.Time) (q anchor.Query, err error) {
	q = anchor.Query{Last: f.last, Verify: f.verify}
	if f.last < 0 {
		return q, fault.Usagef("--last must not be negative")
	}
	if f.since != "" {
		if q.Since, _, err = parseTimeSpan(f.since, now); err != nil {
			return q, fault.Usagef("--since: %w", err)
		}
	}
	if f.until != "" {
		if _, q.Until, err = parseTimeSpan(f.until, now); err != nil {
			return q, fault.Usagef("--until: %w", err)
		}
		if q.Until.Before(q.Since) {
			return q, fault.Usagef("--until %s is before --since %s", f.until, f.since)
		}
	}
	if q.Types, err = parseChoices("--type", f.types, recordTypes); err != nil {
		return q, err
	}
	q.Outcomes, err = parseChoices("--outcome", f.outcomes, roundOutcomes)
	return q, err
}

func choiceNames[T ~string](choices []T) []string {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = string(choice)
	}
	return names
}

func joinChoices[T ~string](choices []T) string { return strings.Join(choiceNames(choices), ", ") }

func parseChoices[T ~string](flag string, typed []string, choices []T) ([]T, error) {
	var chosen []T
	for _, text := range typed {
		choice := T(strings.ToLower(strings.TrimSpace(text)))
		if !slices.Contains(choices, choice) {
			return nil, fault.Usagef("%s takes %s; not %q", flag, joinChoices(choices), text)
		}
		chosen = append(chosen, choice)
	}
	return chosen, nil
}

func (a *app) showHistory(ctx context.Context, f historyFlags) error {
	if f.csv && a.json {
		return fault.Usagef("give --csv or --json, not both")
	}
	query, err := f.query(time.Now())
	if err != nil {
		return err
	}
	if err := a.prepareChain(); err != nil {
		return err
	}
	id, err := a.vaultSetting()
	if err != nil {
		return err
	}
	client, err := a.dialChain(ctx, nil)
	if err != nil {
		return err
	}
	out := &historyOutput{app: a}
	if f.csv {
		out.sheet = csv.NewWriter(a.stdout)
	}
	if f.follow {
		if err := client.FollowHistory(ctx, id, query, out.print); ctx.Err() == nil {
			return err
		}
		return out.finish(f.verify)
	}
	records, err := client.History(ctx, id, query)
	if err != nil {
		return err
	}
	for _, r := range records {
		if err := out.print(r); err != nil {
			return err
		}
	}
	return out.finish(f.verify)
}

// historyOutput prints records and counts the proofs that were checked again.
type historyOutput struct {
	app     *app
	sheet   *csv.Writer // nil unless printing CSV
	printed int
	agreed  int
	differ  []uint32
}

func (o *historyOutput) print(r anchor.Record) error {
	switch r.Recheck {
	case anchor.Agrees:
		o.agreed++
	case anchor.Differs:
		o.differ = append(o.differ, r.Round)
	}
	if o.printed++; o.sheet == nil {
		o.app.printRecord(r)
		return nil
	}
	if o.printed == 1 {
		return o.sheet.WriteAll([][]string{recordColumns, recordCells(r)})
	}
	return o.sheet.WriteAll([][]string{recordCells(r)})
}

func (o *historyOutput) finish(verified bool) error {
	switch {
	case len(o.differ) > 0:
		return fault.Integrityf("the chain's verdict is not the one reached here on rounds %v: the node or the contract is not to be trusted", o.differ)
	case o.sheet != nil && o.printed == 0:
		return o.sheet.WriteAll([][]string{recordColumns})
	case o.sheet != nil:
	case o.printed == 0:
		o.app.say("No record matches.")
	case verified:
		o.app.say("Proofs checked again here: %d. The contract judged each the same way.", o.agreed)
	}
	return nil
}
