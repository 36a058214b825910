package main

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/vault"
)

// addMomentFlags lets cmd name an earlier state of the vault. It does what the verb says with that.
func addMomentFlags(cmd *cobra.Command, m *vault.Moment, verb string) {
	parseTime := func(text string) (time.Time, error) {
		first, _, err := parseTimeSpan(text, time.Now())
		return first, err
	}
	parseSeq := func(text string) (uint64, error) {
		seq, err := strconv.ParseUint(strings.TrimSpace(text), 10, 64)
		if err != nil || seq == 0 {
			return 0, fmt.Errorf("%q is not an update's number, which is 1 or more", text)
		}
		return seq, nil
	}
	flags := cmd.Flags()
	flags.Var(parsedValue[time.Time]{&m.Before, "time", parseTime, formatTime}, "before", verb+" the vault as it was just before this `time`")
	flags.Var(parsedValue[uint64]{&m.Update, "seq", parseSeq, func(seq uint64) string { return strconv.FormatUint(seq, 10) }},
		"update", verb+" the vault as the update with this `seq` left it")
	cmd.MarkFlagsMutuallyExclusive("before", "update")
}

// asOf is the vault as it was at that moment, or as it is if none is named.
func (v opened) asOf(m vault.Moment) (opened, error) {
	if m != (vault.Moment{}) && v.inPlace != nil {
		return v, fault.Usagef("--before and --update don't apply to an in-place vault, which has no lock")
	}
	v.Vault = v.AsOf(m)
	return v, nil
}

func newUndoCommand(own *owner, out *output) *cobra.Command {
	var to vault.Moment
	var journal string
	cmd := own.command(&cobra.Command{
		Use:   "undo --before TIME",
		Short: "Make the vault what it was at an earlier time",
		Long: `Anchor the vault as it was then, with every version that it had, and have the providers prove every block.
It works until a prune has dropped that state, and then for the time of the lock. Nothing is uploaded.

The later versions leave the list, but "get --version" reads them until the next prune, and their numbers are not used again.

Use it after a mistake, or after a writer's key was stolen. If the master key was, restore with get and start anew.`,
		Example: "  holdfast undo --before '2026-03-01 02:00'\n  holdfast undo --update 41",
		Args:    cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		finish := out.progress.show("proving")
		undone, err := v.Undo(ctx, to, journal)
		finish()
		if undone.Version == 0 {
			return err
		}
		if undone.Changed {
			out.say("The vault is as it was %s, at version %d: %s (%s)\n%s", to, undone.Version,
				display.Count(undone.Files, "file"), display.Size(undone.Bytes), describeAnchoring(undone.Result))
		} else {
			out.say("The vault is already as it was %s, so no update was sent", to)
		}
		printRounds(out, undone.Rounds, 0)
		if err == nil {
			out.emitJSON(filesRecord{describeChange(out, undone.Result), undone.AddedFiles, undone.ChangedFiles, undone.RemovedFiles, false})
		}
		return adviseOnFailure(undone.Rounds, err)
	})
	addMomentFlags(cmd, &to, "anchor")
	cmd.MarkFlagsOneRequired("before", "update")
	cmd.Flags().StringVar(&journal, "journal", "", "an auditor's journal `folder`, for packs that no provider has any more")
	must(cmd.MarkFlagDirname("journal"))
	return cmd
}
