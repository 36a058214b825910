package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/inplace"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/subprocess"
)

// commandGrace is how long a scan's command may tidy up, and so release its tool's lock, before it is killed.
const commandGrace = 30 * time.Second

type findingRecord struct {
	Type     string         `json:"type"`
	Path     string         `json:"path"`
	Change   inplace.Change `json:"change"`
	Detail   string         `json:"detail,omitempty"`
	Accepted bool           `json:"accepted"`
}

type scanRecord struct {
	Type    string      `json:"type"`
	Version int         `json:"version"`
	Root    common.Hash `json:"root"`
	Changed bool        `json:"changed"`
	// Tx is empty if nothing changed.
	Tx         string `json:"tx"`
	Gas        uint64 `json:"gas"`
	Objects    int    `json:"objects"`
	Bytes      int64  `json:"bytes"`
	Added      int    `json:"added"`
	AddedBytes int64  `json:"added_bytes"`
	Removed    int    `json:"removed"`
	Altered    int    `json:"altered"`
	Accepted   int    `json:"accepted"`
	// DownloadedBytes is the part of ReadBytes that came through the provider, and ReceivedBytes all that it sent.
	ReadBytes       int64 `json:"read_bytes"`
	DownloadedBytes int64 `json:"downloaded_bytes"`
	ReceivedBytes   int64 `json:"received_bytes"`
	UploadedBytes   int64 `json:"uploaded_bytes"`
	DryRun          bool  `json:"dry_run,omitempty"`
}

func newScanCommand(own *owner, stdin io.Reader, out *output) *cobra.Command {
	var options inplace.ScanOptions
	cmd := own.eitherCommand(&cobra.Command{
		Use:   "scan [-- COMMAND...]",
		Short: "Anchor what is new in the source of an in-place vault",
		Long: `List the source, read each new object once, have the provider prove it, and anchor it. The source is not changed.
An anchored object that is gone or altered is reported and stays in the audit, and the exit code is 3. So it is for a
new object that fails its tool's own checksum, which is not anchored. The exit code is 4 if some can't be read.

Run whatever deletes objects, such as a prune, as COMMAND. What it changes is accepted if it exits 0, and this home
opens no round meanwhile. A provider could delete under its cover, so end it with the tool's own check.

A scan goes by size and time, and does not find silent damage. That is what audits are for.`,
		Example: `  holdfast scan
  holdfast scan --from /srv/restic-repo
  holdfast scan -- sh -c 'restic forget --keep-daily 30 --prune && restic check'
  holdfast scan --accept`,
		Args: func(cmd *cobra.Command, args []string) error {
			switch dash := cmd.ArgsLenAtDash(); {
			case dash == 0 && len(args) == 0:
				return errors.New("no command follows --")
			case len(args) > 0 && dash != 0:
				return fmt.Errorf("unexpected argument %q; a command goes after --, and a local copy after --from", args[0])
			}
			return nil
		},
	}, func(ctx context.Context, v opened, args []string) (err error) {
		if v.inPlace == nil {
			if _, err := v.Replicas(ctx); err != nil {
				return err
			}
			return fault.Usagef("scan is for an in-place vault, and this one is a backup, which holdfast put fills")
		}
		if own.settings.cmd.Flags().Changed("from") && options.From == "" {
			return fault.Usagef("--from is empty")
		}
		if len(args) > 0 {
			if options.Command, err = scanCommand(args, stdin, out); err != nil {
				return err
			}
		}
		return scan(ctx, out, v.inPlace, options)
	})
	flags := cmd.Flags()
	flags.StringVar(&options.From, "from", "", "`folder` with a copy of the source, to read new objects from instead of downloading them")
	flags.BoolVar(&options.Accept, "accept", false, "take the objects that are gone or altered as meant, and anchor the source as it is")
	flags.BoolVar(&options.DryRun, "dry-run", false, "only list what is new, gone or altered")
	return cmd
}

// scanCommand keeps the command's output off stdout if that is for JSON.
func scanCommand(args []string, stdin io.Reader, out *output) (func(context.Context) error, error) {
	name := display.Name(args[0])
	if _, err := exec.LookPath(args[0]); err != nil {
		return nil, fmt.Errorf("can't run %s: %w", name, errors.Unwrap(err))
	}
	stdout := out.stdout
	if out.json {
		stdout = out.stderr
	}
	return func(ctx context.Context) error {
		if err := subprocess.Run(ctx, args, stdin, stdout, out.stderr, commandGrace); err != nil {
			return fmt.Errorf("%s failed (%w)", name, err)
		}
		return nil
	}, nil
}

func scan(ctx context.Context, out *output, v *inplace.Vault, options inplace.ScanOptions) error {
	options.Report = func(f inplace.Finding) { printFinding(out, f) }
	finish := func() {}
	if options.Command == nil {
		finish = out.progress.show("scanning")
	}
	s, err := v.Scan(ctx, options)
	if finish(); !s.Finished {
		return err
	}
	printRounds(out, s.Rounds, 0)
	record := scanRecord{
		Type: "summary", Version: s.Version, Root: s.Root, Changed: s.Changed, Tx: hexOrEmpty(s.Tx), Gas: s.Gas, Objects: s.Files, Bytes: s.Bytes,
		Added: s.Added, AddedBytes: s.AddedBytes, Removed: s.Removed, Altered: s.Altered, Accepted: s.Accepted,
		ReadBytes: s.ReadBytes, ReceivedBytes: s.Downloaded, UploadedBytes: s.Uploaded, DryRun: options.DryRun,
	}
	if options.From == "" {
		record.DownloadedBytes = s.ReadBytes
	}
	counts := fmt.Sprintf("Objects: %d added (%s), %d removed, %d altered", s.Added, display.Size(s.AddedBytes), s.Removed, s.Altered)
	switch {
	case options.DryRun:
		out.emit(record, "%s\nThis was a dry run, so nothing was read or anchored", counts)
	case s.Changed:
		out.emit(record, "Version %d has %s (%s); read %s\n%s\n%s",
			s.Version, display.Count(s.Files, "object"), display.Size(s.Bytes), display.Size(s.ReadBytes), counts, describeAnchoring(s.Result))
	default:
		out.emit(record, "%s\nNothing was anchored, so the vault stays at version %d", counts, s.Version)
	}
	return adviseOnFailure(s.Rounds, err)
}

func printFinding(out *output, f inplace.Finding) {
	record := findingRecord{"object", display.Name(f.Path), f.Change, display.Text(f.Detail), f.Accepted}
	remark := ""
	if f.Accepted {
		remark = " (accepted)"
	} else if f.Detail != "" {
		remark = " (" + record.Detail + ")"
	}
	out.emit(record, "%-9s %s%s", f.Change, record.Path, remark)
}
