package main

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/vault"
)

type repairRecord struct {
	Type            string   `json:"type"`
	RepairedBlocks  int      `json:"repaired_blocks"`
	LostBlocks      int      `json:"lost_blocks"`
	Sources         []string `json:"sources"`
	UploadedBytes   int64    `json:"uploaded_bytes"`
	DownloadedBytes int64    `json:"downloaded_bytes"`
}

func newRepairCommand(own *owner, out *output) *cobra.Command {
	var options vault.RepairOptions
	cmd := own.command(&cobra.Command{
		Use:   "repair",
		Short: "Repair the damage, and prove every block",
		Long: `Find the damage and repair it from parity, another replica, an auditor's journal, or a local copy of
the files. Bring every replica up to date, and record a full check of each. If the vault's terms
set a minimum time between rounds, the check waits for up to 15 minutes. A repair makes no new version.

What can't be repaired is listed, and the exit code is 3.`,
		Example: "  holdfast repair\n  holdfast repair --journal ./journal --from ~/Documents",
		Args:    cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		defer out.progress.show("mending")()
		return repair(ctx, out, v, options)
	})
	addJournalFlag(cmd, &options.Journal)
	cmd.Flags().StringArrayVar(&options.From, "from", nil, "`folder` or file with a local copy, under any names; may be repeated")
	return cmd
}

func repair(ctx context.Context, out *output, v *vault.Vault, options vault.RepairOptions) error {
	sentBefore, receivedBefore := v.Traffic()
	repaired, err := v.Repair(ctx, options)
	if err != nil && len(repaired.Rounds) == 0 && repaired.Blocks+repaired.LostBlocks == 0 {
		return err
	}
	sent, received := v.Traffic()
	printDamagedFiles(out, repaired.Lost)
	printRounds(out, repaired.Rounds, 0)
	from := ""
	if len(repaired.Sources) > 0 {
		from = " from " + strings.Join(repaired.Sources, " and ")
	}
	out.emit(repairRecord{"summary", repaired.Blocks, repaired.LostBlocks, append([]string{}, repaired.Sources...), sent - sentBefore, received - receivedBefore},
		"Repaired %s%s; %d lost", display.Count(repaired.Blocks, "block"), from, repaired.LostBlocks)
	return err
}
