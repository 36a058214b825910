package main

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/inplace"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

type repairRecord struct {
	Type            string   `json:"type"`
	RepairedBlocks  int      `json:"repaired_blocks"`
	LostBlocks      int      `json:"lost_blocks"`
	Sources         []string `json:"sources"`
	UploadedBytes   int64    `json:"uploaded_bytes"`
	DownloadedBytes int64    `json:"downloaded_bytes"`
	// Objects are those of an in-place vault that were written, and Saved the files that hold what some of them replaced.
	Objects []string `json:"objects,omitempty"`
	Saved   []string `json:"saved,omitempty"`
}

func newRepairCommand(own *owner, out *output) *cobra.Command {
	var options inplace.RepairOptions
	cmd := own.eitherCommand(&cobra.Command{
		Use:   "repair",
		Short: "Repair the damage, and prove every block",
		Long: `Find the damage and repair it from parity, another replica, an auditor's journal, or a local copy of
the files. Bring every replica up to date, and record a full check of each. If the vault's terms
set a minimum time between rounds, the check waits for up to 15 minutes. A repair makes no new version.

What can't be repaired is listed, and the exit code is 3.
In an in-place vault, --write puts the mended objects back into the source, if its operator allows that. --to writes
them to a folder instead, and leaves the source as it is. Whatever either overwrites is first saved in the home, under
replaced/. --from then names a copy with the source's layout.`,
		Example: `  holdfast repair
  holdfast repair --journal ./journal --from ~/Documents
  holdfast repair --write --from /mnt/usb/restic-repo`,
		Args: cobra.NoArgs,
	}, func(ctx context.Context, v opened, _ []string) error {
		if v.inPlace == nil && (options.Write || options.To != "") {
			return fault.Usagef("--write and --to are for an in-place vault; a backup is mended at its provider")
		}
		defer out.progress.show("mending")()
		return repair(ctx, out, v, options)
	})
	addJournalFlag(cmd, &options.Journal)
	cmd.Flags().StringArrayVar(&options.From, "from", nil, "`folder` or file with a local copy, under any names; may be repeated")
	cmd.Flags().StringVar(&options.To, "to", "", "in an in-place vault, the `folder` to write the mended objects to")
	cmd.Flags().BoolVar(&options.Write, "write", false, "in an in-place vault, put the mended objects back into the source")
	cmd.MarkFlagsMutuallyExclusive("to", "write")
	return cmd
}

func repair(ctx context.Context, out *output, v opened, options inplace.RepairOptions) (err error) {
	sentBefore, receivedBefore := v.contents().Traffic()
	var repaired inplace.Repaired
	if v.inPlace != nil {
		repaired, err = v.inPlace.Repair(ctx, options)
	} else {
		repaired.Repaired, err = v.Repair(ctx, options.RepairOptions)
	}
	objects, saved := displayNames(repaired.Objects), displayNames(repaired.Saved)
	for _, name := range objects {
		out.say("mended    %s", name)
	}
	for _, name := range saved {
		out.log.Info().Msgf("what was overwritten is saved in %s", name)
	}
	if err != nil && len(repaired.Rounds) == 0 && repaired.Blocks+repaired.LostBlocks == 0 {
		return err
	}
	sent, received := v.contents().Traffic()
	printDamagedFiles(out, repaired.Lost)
	printRounds(out, repaired.Rounds, 0)
	from := ""
	if len(repaired.Sources) > 0 {
		from = " from " + strings.Join(repaired.Sources, " and ")
	}
	sources := append([]string{}, repaired.Sources...)
	out.emit(repairRecord{"summary", repaired.Blocks, repaired.LostBlocks, sources, sent - sentBefore, received - receivedBefore, objects, saved},
		"Repaired %s%s; %d lost", display.Count(repaired.Blocks, "block"), from, repaired.LostBlocks)
	if options.To != "" && len(objects) > 0 {
		out.log.Warn().Msgf("the source is still damaged: copy what is in %s over it, and run holdfast audit --full", display.Name(options.To))
	}
	return err
}
