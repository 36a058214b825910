package main

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/vault"
)

type versionRecord struct {
	Version   int         `json:"version"`
	Kind      anchor.Kind `json:"kind"`
	Time      time.Time   `json:"time"`
	Root      common.Hash `json:"root"`
	Tx        string      `json:"tx"`
	Files     int         `json:"files"`
	Bytes     int64       `json:"bytes"`
	CostBytes int64       `json:"cost_bytes"`
}

// droppedRecord has no KeptUntil if the version's packs are still part of the vault.
type droppedRecord struct {
	versionRecord
	KeptUntil time.Time `json:"kept_until,omitzero"`
}

type revisionRecord struct {
	versionRecord
	Path  string `json:"path"`
	Group int    `json:"group"`
	Full  bool   `json:"full"`
}

func describeVersion(v vault.Version) versionRecord {
	return versionRecord{v.Number, v.Kind, v.Time.UTC(), v.Root, hexOrEmpty(v.Tx), v.Files, v.Bytes, v.Cost}
}

// versionTime marks a time that the chain no longer vouches for.
func versionTime(v vault.Version) string {
	if hexOrEmpty(v.Tx) == "" {
		return localTime(v.Time) + " (writer's clock)"
	}
	return localTime(v.Time)
}

func newVersionsCommand(own *owner, out *output) *cobra.Command {
	var dropped bool
	var then vault.Moment
	cmd := own.eitherCommand(&cobra.Command{
		Use:   "versions [PATH]",
		Short: "List the kept versions of the vault, or of one file",
		Long: `List the kept versions with their times on chain, and the bytes that each added.

With PATH, list that file's contents and their version groups. A version that is stored in full needs no earlier one.

With --dropped, list instead the versions that a prune, an undo or a close has taken out, and that get --version still reads.`,
		Example: "  holdfast versions\n  holdfast versions Documents/thesis.tex",
		Args:    cobra.MaximumNArgs(1),
	}, func(ctx context.Context, v opened, args []string) error {
		v, err := v.asOf(then)
		switch {
		case err != nil:
			return err
		case dropped && len(args) > 0:
			return fault.Usagef("--dropped lists the whole vault's versions, so it takes no path")
		case dropped && v.inPlace != nil:
			return fault.Usagef("--dropped does not apply to an in-place vault, which has no lock")
		case dropped:
			return printDropped(ctx, out, v.Vault)
		case len(args) > 0:
			return printRevisions(ctx, out, v, pathArgument(args))
		}
		versions, err := v.contents().Versions(ctx)
		if err != nil {
			return err
		}
		table := out.newTable("VERSION", "TIME", "KIND", "FILES", "SIZE", "ADDED")
		defer table.flush()
		for _, version := range versions {
			table.row(describeVersion(version), version.Number, versionTime(version), version.Kind, version.Files, display.Size(version.Bytes), display.Size(version.Cost))
		}
		return nil
	})
	cmd.Flags().BoolVar(&dropped, "dropped", false, "list the dropped versions that can still be read")
	addMomentFlags(cmd, &then, "read")
	cmd.MarkFlagsMutuallyExclusive("dropped", "before", "update")
	return cmd
}

func printDropped(ctx context.Context, out *output, v *vault.Vault) error {
	dropped, err := v.DroppedVersions(ctx)
	if err == nil && len(dropped) == 0 {
		out.say("No dropped version can be read")
	}
	table := out.newTable("VERSION", "TIME", "KIND", "FILES", "SIZE", "KEPT UNTIL")
	defer table.flush()
	for _, d := range dropped {
		until := "the next prune"
		if !d.Until.IsZero() {
			until = localTime(d.Until)
		}
		table.row(droppedRecord{describeVersion(d.Version), d.Until.UTC()}, d.Number, versionTime(d.Version), d.Kind, d.Files, display.Size(d.Bytes), until)
	}
	if err != nil {
		return fmt.Errorf("the list may be incomplete: %w", err)
	}
	return nil
}

func printRevisions(ctx context.Context, out *output, v opened, path string) error {
	revisions, err := v.contents().Revisions(ctx, path)
	if err != nil {
		return err
	}
	table := out.newTable("VERSION", "TIME", "GROUP", "STORED", "SIZE", "ADDED")
	defer table.flush()
	for _, r := range revisions {
		stored := "changes"
		if r.Full {
			stored = "full"
		}
		table.row(revisionRecord{describeVersion(r.Version), display.Name(path), r.Group, r.Full},
			r.Number, versionTime(r.Version), r.Group, stored, display.Size(r.Bytes), display.Size(r.Cost))
	}
	return nil
}
