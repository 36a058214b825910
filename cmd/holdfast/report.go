package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"
	"unicode/utf8"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/report"
	"github.com/holdfast-audit/holdfast/internal/report/page"
)

// longestTitle keeps a title from pushing the verdict out of sight.
const longestTitle = 200

type reportFlags struct{ since, until, title, out string }

type reportRecord struct {
	Out      string         `json:"out"`
	Vault    common.Hash    `json:"vault"`
	ChainID  uint64         `json:"chain_id"`
	Contract common.Address `json:"contract"`
	DevChain bool           `json:"dev_chain"`
	Since    time.Time      `json:"since"`
	Until    time.Time      `json:"until"`
	Grade    page.Grade     `json:"grade"`
	Headline string         `json:"headline"`
	healthFields
	StateNow       health.State        `json:"state_now"`
	ReasonsNow     []string            `json:"reasons_now"`
	ReasonCodesNow []health.Code       `json:"reason_codes_now"`
	Rounds         map[report.Kind]int `json:"rounds"`
	Findings       map[report.Kind]int `json:"findings"`
	Later          map[report.Kind]int `json:"later"`
	ProofsChecked  int                 `json:"proofs_checked"`
	Command        string              `json:"command"`
}

func newReportCommand(chain *connector, out *output) *cobra.Command {
	var f reportFlags
	cmd := &cobra.Command{
		Use:   "report",
		Short: "Write a page on a vault's record, for a client or a compliance officer",
		Long: `Write one HTML page on a vault's record, for a reader who knows no cryptography: what was stored,
how it stands, every round, failure, gap and repair, and the command that makes the page again.

It is made from the chain alone, and checks every proof again. With --rpc, --contract and --vault it
needs no home. It shows no file's name and not the node's URL. If the period is over, it also lists
any trouble since. Each replica is a vault of its own.

The exit code is 0 whatever the page says; --json has its grade. It is 3 if a proof disagrees with
the contract, or a deal's provider posted a wrong one in the period that nobody has had judged; the
page then says so. If the node can't give the whole history, it is 1 and the file is left as it was.

` + periodHelp + `
The page gives its times in UTC.`,
		Example: `  holdfast report --out report.html
  holdfast report --since 2026-03 --until 2026-03 --title "Client files" --out march.html
  holdfast report --rpc URL --contract ADDRESS --vault ID --since 90d --out report.html`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return writeReport(cmd.Context(), chain, out, f) },
	}
	flags := cmd.Flags()
	flags.StringVar(&f.out, "out", "", "the HTML `file` to write")
	flags.StringVar(&f.since, "since", "", "begin the period at this `time` (default: the vault's creation)")
	flags.StringVar(&f.until, "until", "", "end the period at this `time` (default: now)")
	flags.StringVar(&f.title, "title", "", "`text` to show as your own label for the vault (default: its name in this home)")
	must(cmd.MarkFlagRequired("out"))
	addNodeFlags(cmd)
	addContractFlag(cmd)
	addVaultFlag(cmd)
	return cmd
}

func (f reportFlags) check() error {
	if f.out == "" || f.out == "-" {
		return fault.Usagef("--out takes the name of a file, such as report.html")
	}
	// The new file takes the place of what has that name, which must not happen to a device or a link.
	if info, err := os.Lstat(f.out); err == nil && !info.Mode().IsRegular() {
		return fault.Usagef("--out %s is not a regular file", display.Name(f.out))
	}
	if utf8.RuneCountInString(f.title) > longestTitle {
		return fault.Usagef("--title takes at most %d characters", longestTitle)
	}
	return nil
}

func writeReport(ctx context.Context, chain *connector, out *output, f reportFlags) error {
	if err := f.check(); err != nil {
		return err
	}
	since, until, err := parsePeriod(f.since, f.until, time.Now())
	if err != nil {
		return err
	}
	reading, err := readForReport(ctx, chain)
	if err != nil {
		return err
	}
	facts, err := report.Gather(reading, report.Period{Since: since, Until: until})
	if err != nil {
		return err
	}
	if s := chain.settings; s.sources["title"] != fromFlag {
		f.title = nameOf(&s.home, out, facts.Vault.ID)
	}
	html, err := page.Render(facts, page.Options{Title: f.title, Version: currentBuild().Version})
	if err != nil {
		return err
	}
	if err := durable.WriteFile(f.out, html); err != nil {
		return fmt.Errorf("write the report: %w", err)
	}
	if reading.Unread != nil {
		out.log.Warn().Msgf("the contract that the vault moved from can't be read: %s", explain(reading.Unread))
	}
	printReport(out, f.out, facts)
	return recheckError(facts.Disputed, facts.WrongPosted())
}

// readForReport dials without the home's copy of the logs, which the page's reader could not check.
func readForReport(ctx context.Context, chain *connector) (reading report.Reading, _ error) {
	if err := chain.prepare(); err != nil {
		return reading, err
	}
	id, err := chain.vaultID()
	if err != nil {
		return reading, err
	}
	cfg, err := chain.config()
	if err != nil {
		return reading, err
	}
	client, err := chain.dialWith(ctx, cfg)
	if err != nil {
		return reading, err
	}
	if reading, err = report.Read(ctx, client, id); errors.Is(err, anchor.ErrPruned) {
		err = fmt.Errorf("a report takes the whole history from the node, and none from a home's copy: %w", err)
	}
	return reading, err
}

func printReport(out *output, file string, f report.Facts) {
	verdict := page.VerdictOf(f)
	out.emit(reportRecord{
		Out: file, Vault: f.Vault.ID, ChainID: f.ChainID, Contract: f.Contract, DevChain: f.Dev, Since: f.Period.Since, Until: f.Period.Until,
		Grade: verdict.Grade, Headline: verdict.Headline, healthFields: describeHealth(f.AtEnd),
		StateNow: f.Now.State, ReasonsNow: f.Now.Texts(), ReasonCodesNow: f.Now.Codes(),
		Rounds: countKinds(f.Rounds), Findings: countKinds(f.Findings), Later: countKinds(f.Later), ProofsChecked: f.Rechecked, Command: page.Command(f),
	}, "Wrote %s: %s to %s\n%s.", display.Name(file), localTime(f.Period.Since), localTime(f.Period.Until), verdict.Headline)
	for _, line := range append(verdict.Flaws, verdict.Lines...) {
		out.say("%s", wrap("  -  "+line, lineWidth))
	}
	if f.Dev {
		out.say("This is a dev chain, so the page proves nothing to a stranger, and says so.")
	}
}

func countKinds(events []report.Event) map[report.Kind]int {
	counts := map[report.Kind]int{}
	for _, e := range events {
		counts[e.Kind]++
	}
	return counts
}
