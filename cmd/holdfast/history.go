package main

import (
	"context"
	"encoding/csv"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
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
		anchor.RecordAuditor, anchor.RecordWriter, anchor.RecordLock, anchor.RecordMigrate, anchor.RecordDeal, recordHealth,
	}
	roundOutcomes = []anchor.Outcome{anchor.Passed, anchor.Failed, anchor.Missed, anchor.Void, anchor.Open}
)

type historyFlags struct {
	since, until        string
	types, outcomes     []string
	last                int
	verify, csv, follow bool
}

func newHistoryCommand(chain *connector, out *output) *cobra.Command {
	var f historyFlags
	cmd := &cobra.Command{
		Use:   "history",
		Short: "Print a vault's record on the chain, oldest first",
		Long: `Print a vault's record on the chain, oldest first.

It needs no key and no provider; with --rpc, --contract and --vault it needs no home either.
A gap is a time without a qualifying pass that is longer than the vault's terms promise.
The text ends with the vault's present state; in JSON and CSV that is --type health. Changes of
auditors are listed only with --type auditor. An audit's gas is that of all its transactions.

If the vault has moved, the records of the contracts that it came from are listed first. Its state
is that on the present contract.

If the node has dropped old logs, it says where the node's record begins. A home lists the earlier
records from its own copy, as far as that goes, and says if some are missing.

The exit code is 0 whatever is listed, and 3 only if --verify disagrees with the contract, or finds
a wrong proof that a deal's provider posted and nobody has had judged.

` + periodHelp,
		Example: `  holdfast history --last 20
  holdfast history --since 30d --outcome failed,missed
  holdfast history --rpc URL --contract ADDRESS --vault ID --verify --csv`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return showHistory(cmd.Context(), chain, out, f) },
	}
	flags := cmd.Flags()
	flags.StringVar(&f.since, "since", "", "only records from this `time` on")
	flags.StringVar(&f.until, "until", "", "only records up to this `time`")
	flags.IntVar(&f.last, "last", 0, "only the newest `N` records that match")
	flags.StringSliceVar(&f.types, "type", nil, "only these `types`: "+joinChoices(recordTypes))
	flags.StringSliceVar(&f.outcomes, "outcome", nil, "only audits with these `outcomes`: "+joinChoices(roundOutcomes))
	flags.BoolVar(&f.verify, "verify", false, "check each proof again on this machine; exit 3 if the chain judged one otherwise, or a posted one is wrong")
	flags.BoolVar(&f.csv, "csv", false, "print CSV")
	flags.BoolVarP(&f.follow, "follow", "f", false, "go on printing new records until interrupted")
	cmd.MarkFlagsMutuallyExclusive("follow", "until")
	complete(cmd, "type", choiceNames(recordTypes))
	complete(cmd, "outcome", choiceNames(roundOutcomes))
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
	if q.Since, q.Until, err = parsePeriod(f.since, f.until, now); err != nil {
		return q, err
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

func showHistory(ctx context.Context, chain *connector, out *output, f historyFlags) error {
	if f.csv && out.json {
		return fault.Usagef("give --csv or --json, not both")
	}
	query, err := f.query(time.Now())
	if err != nil {
		return err
	}
	client, v, err := chain.readVault(ctx)
	if err != nil && !errors.Is(err, anchor.ErrPruned) {
		return err
	}
	reader := chain.settings.home.Reader(v)
	records := newHistoryOutput(out, v, reader)
	if f.csv {
		records.sheet = csv.NewWriter(out.stdout)
	} else if !out.json {
		records.currency = func(token common.Address) (anchor.Currency, error) { return client.Currency(ctx, token) }
	}
	if err := records.sayWhereLogsBegin(ctx, client, v); err != nil {
		return err
	}
	if f.follow {
		if err := records.follow(ctx, client, query); ctx.Err() == nil {
			return err
		}
		return records.finish(f.verify)
	}
	if !slices.Equal(query.Types, []anchor.RecordType{recordHealth}) {
		if err := records.printAll(ctx, client, query); err != nil {
			return err
		}
	}
	if !slices.Contains(query.Types, recordHealth) && (out.json || f.csv) || len(records.differ) > 0 {
		return records.finish(f.verify)
	}
	// The vault is read again, so that the state is no older than the records above it.
	report := health.Report{}
	if v, err = client.Vault(ctx, v.ID); errors.Is(err, anchor.ErrPruned) {
		report, err = report.With(checkup.Unavailable(err, 0)), nil
	} else if err != nil {
		return err
	} else {
		assessed, log := checkup.Chain(ctx, client, v, reader)
		report = assessed.With(health.DamageNoteIn(chain.settings.home.Dir, v.ID).Reasons(log)...)
	}
	if slices.Contains(query.Types, recordHealth) {
		err = records.row(healthRecord{recordHealth, v.ID, v.Now, describeHealth(report)})
	}
	if err = errors.Join(err, records.finish(f.verify)); !f.csv {
		printHealth(out, report)
	}
	return err
}
