package main

import (
	"context"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/subprocess"
	"github.com/holdfast-audit/holdfast/vault"
)

func newPutCommand(own *owner, stdin io.Reader, out *output) *cobra.Command {
	var options vault.PutOptions
	var name string
	var fromCommand, dryRun bool
	cmd := own.command(&cobra.Command{
		Use:   "put PATH...",
		Short: "Store files and folders as a new version",
		Long: `Store each path under its base name, as a new version. Other names in the vault stay.
If nothing changed, no transaction is sent. A vault that is under notice refuses a put.

Only new chunks are sent, and an interrupted put resumes where it stopped. A file that can't be
read is named and keeps the content it had; the rest is stored, and the exit code is 4.

A put is suspect if more than half of a name's files or bytes are gone, or if it overwrites a name
from another path or machine. It succeeds with a warning, and prune holds the version before it.

Once in 32 changes a file is uploaded whole, or as "holdfast init --group-size" has set. For a large file put
says so, and so does --dry-run, which reads what a put would, a command's output too, and sends nothing.

A pipe hides the failure of the program that feeds it. --from-command runs the program, and stores
its output only if it exits with 0.`,
		Example: `  holdfast put ~/Documents ~/Pictures --exclude '*.tmp'
  holdfast put / --one-file-system --exclude-caches --dry-run
  holdfast put /srv/wiki/data --as wiki-data
  holdfast put --name dumps/shop.sql --from-command -- pg_dump shop
  holdfast put - --name notes.txt < notes`,
		Args: func(cmd *cobra.Command, args []string) error {
			fromStdin := slices.Contains(args, "-")
			switch {
			case cmd.Flags().Changed("as") && options.As == "":
				return fault.Usagef("--as needs a name")
			case options.As != "" && (fromCommand || fromStdin || name != ""):
				return fault.Usagef("--as names a file or folder; name standard input or a command's output with --name alone")
			case fromCommand && (name == "" || len(args) == 0 || cmd.ArgsLenAtDash() > 0):
				return fault.Usagef("to store a command's output, give --name NAME --from-command -- COMMAND...")
			case fromCommand:
				return nil
			case fromStdin != (name != "") || fromStdin && len(args) > 1:
				return fault.Usagef("to store standard input, give - alone, with --name; to name a file or folder, use --as")
			}
			return cobra.MinimumNArgs(1)(cmd, args)
		},
	}, func(ctx context.Context, v *vault.Vault, args []string) error {
		if name == "" {
			if options.As = display.ParseName(options.As); dryRun {
				return previewPut(out, func() (vault.Preview, error) { return v.PreviewPut(ctx, args, options) })
			}
			return put(ctx, out, v, args, options)
		}
		source := stdin
		if fromCommand {
			output, err := subprocess.New(ctx, args, stdin, out.stderr)
			if err != nil {
				return err
			}
			defer output.Close()
			source = output
		}
		if dryRun {
			return previewPut(out, func() (vault.Preview, error) { return v.PreviewStream(ctx, display.ParseName(name), source) })
		}
		defer out.progress.show("storing")()
		result, err := v.PutStream(ctx, display.ParseName(name), source)
		return printChange(out, "stored", result, err)
	})
	addWalkFlags(cmd, &options)
	cmd.Flags().StringVar(&options.As, "as", "", "`path` in the vault for the one file or folder, in place of its base name")
	cmd.Flags().StringVar(&name, "name", "", "`path` in the vault for what comes from standard input or a command")
	cmd.Flags().BoolVar(&fromCommand, "from-command", false, "run the command after --, and store its output if it exits with 0")
	cmd.Flags().BoolVarP(&dryRun, "dry-run", "n", false, "only say what would be added, changed, removed and uploaded")
	return cmd
}

// walkSwitches are the settings, beside the excludes, that say how a folder is read.
var walkSwitches = []string{"one-file-system", "exclude-caches", "ignore-ctime"}

func addWalkFlags(cmd *cobra.Command, options *vault.PutOptions) {
	addExcludeFlags(cmd, options)
	cmd.Flags().BoolVar(&options.IgnoreCtime, "ignore-ctime", false, "take a file for unchanged if its inode, size and modification time are")
	markSettings(cmd, "ignore-ctime")
}

func addExcludeFlags(cmd *cobra.Command, options *vault.PutOptions) {
	cmd.Flags().StringArrayVar(&options.Exclude, "exclude", nil, "`glob` of names to leave out, as in .gitignore; may be repeated")
	cmd.Flags().StringArrayVar(&options.ExcludeFiles, "exclude-file", nil, "`file` with one such glob a line; may be repeated")
	cmd.Flags().BoolVarP(&options.OneFileSystem, "one-file-system", "x", false, "leave out what other file systems hold, and name each one")
	cmd.Flags().BoolVar(&options.ExcludeCaches, "exclude-caches", false, "leave out what a folder holds if a CACHEDIR.TAG marks it as a cache")
	markSettings(cmd, "exclude", "one-file-system", "exclude-caches")
	markPathSettings(cmd, "exclude-file")
}

func put(ctx context.Context, out *output, v *vault.Vault, paths []string, options vault.PutOptions) error {
	finish := out.progress.show("storing")
	result, err := v.Put(ctx, paths, options)
	finish()
	return printChange(out, "stored", result, err)
}
