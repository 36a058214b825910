package main

import (
	"context"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/vault"
)

type fileRecord struct {
	Path string `json:"path"`
	Type string `json:"type"`
	Mode string `json:"mode"`
	Size int64  `json:"size"`
	// Modified is text because encoding/json refuses years beyond 9999.
	Modified string `json:"modified"`
	Target   string `json:"target,omitempty"`
	Torn     bool   `json:"torn,omitempty"`
	Change   string `json:"change,omitempty"`
}

const tornMeaning = "it changed while it was stored"

func displayNames(paths []string) (names []string) {
	for _, path := range paths {
		names = append(names, display.Name(path))
	}
	return names
}

// countTorn ends a summary.
func countTorn(paths []string) string {
	if len(paths) == 0 {
		return ""
	}
	return "; " + display.Count(len(paths), "torn file")
}

func describeFile(f vault.File) fileRecord {
	record := fileRecord{Path: display.Name(f.Path), Type: f.Type, Mode: fmt.Sprintf("%04o", f.Mode), Size: f.Size, Modified: f.ModTime.Format(time.RFC3339Nano)}
	if record.Torn = f.Torn; f.Target != "" {
		record.Target = display.Name(f.Target)
	}
	return record
}

func newLsCommand(own *owner, out *output) *cobra.Command {
	var version int
	var then vault.Moment
	cmd := own.eitherCommand(&cobra.Command{
		Use:     "ls [PATH]",
		Short:   "List the files and folders under a path",
		Example: "  holdfast ls\n  holdfast ls Documents/taxes --version 12",
		Args:    cobra.MaximumNArgs(1),
	}, func(ctx context.Context, v opened, args []string) error {
		v, err := v.asOf(then)
		if err != nil {
			return err
		}
		table := out.newTable("TYPE", "MODE", "SIZE", "MODIFIED", "PATH")
		defer table.flush()
		return v.contents().List(ctx, pathArgument(args), version, func(f vault.File) error {
			record, size := describeFile(f), "-"
			name := record.Path
			if f.Type == "file" {
				size = display.Size(f.Size)
			} else if f.Target != "" {
				name += " -> " + record.Target
			}
			if f.Torn {
				name += "  (torn: " + tornMeaning + ")"
			}
			table.row(record, f.Type, record.Mode, size, localTime(f.ModTime), name)
			return nil
		})
	})
	addVersionFlag(cmd, &version)
	addMomentFlags(cmd, &then, "read")
	return cmd
}

func newDiffCommand(own *owner, out *output) *cobra.Command {
	var from, to int
	return own.eitherCommand(&cobra.Command{
		Use:     "diff N M",
		Short:   "List the names that differ between two versions",
		Long:    "List the names that differ between two versions, each as added, removed, modified or metadata.",
		Example: "  holdfast diff 11 12",
		Args: cobra.MatchAll(cobra.ExactArgs(2), func(_ *cobra.Command, args []string) (err error) {
			if from, err = parseVersion(args[0]); err == nil {
				to, err = parseVersion(args[1])
			}
			return err
		}),
	}, func(ctx context.Context, v opened, _ []string) error {
		changes, err := v.contents().Diff(ctx, from, to)
		if err != nil {
			return err
		}
		for _, change := range changes {
			record := describeFile(change.File)
			record.Change = change.Change
			out.emit(record, "%-8s  %s", change.Change, record.Path)
		}
		return nil
	})
}
