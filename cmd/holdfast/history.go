package main

import (
	"context"
	"encoding/csv"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// recordHealth is the vault's present state, which ends the history. In JSON and CSV it comes only if asked for.
const recordHealth anchor.RecordType = "health"

var (
	recordTypes = []anchor.RecordType{
		anchor.RecordCreate, anchor.RecordUpdate, anchor.RecordAudit, anchor.RecordClose, anchor.RecordGap,
		anchor.RecordAuditor, recordHealth,
	}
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
A gap is a time without a qualifying pass that is longer than the vault's terms promise.
The text ends with the vault's present state; in JSON and CSV that is --type health. Changes of
auditors are listed only with --type auditor. An audit's gas is that of all its transactions.

The exit code is 0 whatever is listed, and 3 only if --verify disagrees with the contract.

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
	client, v, err := a.readVault(ctx)
	if err != nil {
		return err
	}
	reader := a.reader(v)
	out := newHistoryOutput(a, v, reader)
	if f.csv {
		out.sheet = csv.NewWriter(a.stdout)
	}
	if f.follow {
		if err := client.FollowHistory(ctx, v.ID, query, out.print); ctx.Err() == nil {
			return err
		}
		return out.finish(f.verify)
	}
	if !slices.Equal(query.Types, []anchor.RecordType{recordHealth}) {
		if err := out.printAll(ctx, client, query); err != nil {
			return err
		}
	}
	if !slices.Contains(query.Types, recordHealth) && (a.json || f.csv) || len(out.differ) > 0 {
		return out.finish(f.verify)
	}
	// The vault is read again, so that the state is no older than the records above it.
	if v, err = client.Vault(ctx, v.ID); err != nil {
		return err
	}
	report, log := checkup.Chain(ctx, client, v, reader)
	report = report.With(health.DamageNoteIn(a.home, v.ID).Reasons(log)...)
	if slices.Contains(query.Types, recordHealth) {
		err = out.row(healthRecord{recordHealth, v.ID, v.Now, describeHealth(report)})
	}
	if err = errors.Join(err, out.finish(f.verify)); !f.csv {
		a.printHealth(report)
	}
	return err
}

// readVault reads the vault that the settings name, with no key.
func (a *app) readVault(ctx context.Context) (*anchor.Client, anchor.Vault, error) {
	if err := a.prepareChain(); err != nil {
		return nil, anchor.Vault{}, err
	}
	id, err := a.vaultSetting()
	if err != nil {
		return nil, anchor.Vault{}, err
	}
	client, err := a.dialChain(ctx, nil)
	if err != nil {
		return nil, anchor.Vault{}, err
	}
	v, err := client.Vault(ctx, id)
	return client, v, err
}
