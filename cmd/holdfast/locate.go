package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/vault"
)

type damagedReplicaRecord struct {
	Type         string      `json:"type"`
	Vault        common.Hash `json:"vault"`
	ProviderURL  string      `json:"provider_url"`
	ParamsLost   bool        `json:"params_lost"`
	ManifestLost bool        `json:"manifest_lost"`
}

type damagedPackRecord struct {
	Type        string       `json:"type"`
	Vault       common.Hash  `json:"vault"`
	ProviderURL string       `json:"provider_url"`
	Pack        storage.Hash `json:"pack,omitzero"`
	Catalog     bool         `json:"catalog"`
	Blocks      []uint32     `json:"blocks,omitempty"`
	Tags        []uint32     `json:"tags,omitempty"`
	Lost        []uint32     `json:"lost,omitempty"`
}

type damagedFileRecord struct {
	Type     string               `json:"type"`
	Path     string               `json:"path"`
	Version  int                  `json:"version"`
	Mendable bool                 `json:"mendable"`
	Ranges   []damagedRangeRecord `json:"ranges"`
}

type damagedRangeRecord struct {
	Offset int64  `json:"offset"`
	Length int64  `json:"length"`
	Source string `json:"source,omitempty"`
}

type locateRecord struct {
	Type            string `json:"type"`
	DamagedBlocks   int    `json:"damaged_blocks"`
	DamagedTags     int    `json:"damaged_tags"`
	LostBlocks      int    `json:"lost_blocks"`
	DownloadedBytes int64  `json:"downloaded_bytes"`
}

func addJournalFlag(cmd *cobra.Command, journal *string) {
	cmd.Flags().StringVar(journal, "journal", "", "`folder` of an auditor's journal to repair from")
	markPathSettings(cmd, "journal")
}

func newLocateCommand(own *owner, out *output) *cobra.Command {
	var journal string
	cmd := own.eitherCommand(&cobra.Command{
		Use:   "locate",
		Short: "Find the damaged blocks, and the files that they belong to",
		Long: `Have each provider prove every block, off chain, and narrow any failure down to blocks. Then list
the damaged files, versions and byte ranges, and where each can be repaired from.

Only what fails its proof is downloaded. The exit code is 3 if there is damage.`,
		Example: "  holdfast audit || holdfast locate",
		Args:    cobra.NoArgs,
	}, func(ctx context.Context, v opened, _ []string) error {
		damage, err := v.contents().Locate(ctx, journal)
		if err != nil && len(damage.Packs)+len(damage.Replicas) == 0 {
			return err
		}
		summary := printDamage(out, damage)
		_, summary.DownloadedBytes = v.contents().Traffic()
		if err == nil {
			out.emit(summary, "No damage: every block was proved")
			if len(checkup.StandingLosses(ctx, v.Vault, own.settings.home.Dir)) > 0 {
				out.log.Warn().Msg("an earlier failure still stands; holdfast audit --full records that it is over")
			}
		} else {
			out.emit(summary, "Damaged: %s and %s. Mendable only from a local copy or a journal: %s",
				display.Count(summary.DamagedBlocks, "block"), display.Count(summary.DamagedTags, "tag"), display.Count(summary.LostBlocks, "block"))
		}
		return err
	})
	addJournalFlag(cmd, &journal)
	return cmd
}

func printDamage(out *output, damage vault.Damage) locateRecord {
	summary := locateRecord{Type: "summary"}
	for _, r := range damage.Replicas {
		summary.DamagedBlocks += r.UnlistedBlocks
		summary.LostBlocks += r.UnlistedBlocks
		lost := "the vault's params, which have been sent again"
		if r.Manifest {
			lost = "the anchored state; it may have been wiped, or restored from an old copy"
		}
		out.emit(damagedReplicaRecord{"replica", r.ID, r.ProviderURL, r.Params, r.Manifest}, "%s has lost %s", r.ProviderURL, lost)
	}
	for _, p := range damage.Packs {
		summary.DamagedBlocks += len(p.Blocks)
		summary.DamagedTags += len(p.Tags)
		summary.LostBlocks += len(p.Lost)
		kind := "pack"
		if p.Catalog {
			kind = "catalog pack"
		}
		out.emit(damagedPackRecord{"pack", p.Replica, p.ProviderURL, p.Root, p.Catalog, p.Blocks, p.Tags, p.Lost},
			"%s, %s %.12s: bad blocks [%s], bad tags [%s]", p.ProviderURL, kind, p.Root.String(), listRuns(p.Blocks), listRuns(p.Tags))
	}
	printDamagedFiles(out, damage.Files)
	if damage.Catalog != nil {
		out.log.Error().Err(damage.Catalog).Msg("the catalog is damaged too, so not every hurt file can be named")
	}
	return summary
}

func printDamagedFiles(out *output, files []vault.DamagedFile) {
	for _, f := range files {
		record := damagedFileRecord{"file", display.Name(f.Path), f.Version, f.Mendable(), nil}
		var texts []string
		for _, r := range f.Ranges {
			record.Ranges = append(record.Ranges, damagedRangeRecord(r))
			source := "LOST"
			if r.Source != "" {
				source = "mendable from " + r.Source
			}
			texts = append(texts, fmt.Sprintf("%d-%d %s", r.Offset, r.Offset+max(r.Length, 1)-1, source))
		}
		out.emit(record, "version %d  %s  bytes %s", f.Version, record.Path, strings.Join(texts, ", "))
	}
}

// listRuns writes sorted numbers as 3,7-12.
func listRuns(numbers []uint32) string {
	var runs []string
	for len(numbers) > 0 {
		length := 1
		for length < len(numbers) && numbers[length] == numbers[length-1]+1 {
			length++
		}
		run := fmt.Sprint(numbers[0])
		if length > 1 {
			run += fmt.Sprint("-", numbers[length-1])
		}
		runs, numbers = append(runs, run), numbers[length:]
	}
	return strings.Join(runs, ",")
}
