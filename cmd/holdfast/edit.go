package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/vault"
)

// mostPiped bounds an insertion from a pipe, which is held in memory so that a lost race can repeat it.
const mostPiped = 256 << 20

func newEditCommand(own *owner, stdin io.Reader, out *output) *cobra.Command {
	var splice vault.Splice
	var insert string
	cmd := own.command(&cobra.Command{
		Use:   "edit PATH --at OFFSET",
		Short: "Change a byte range of a stored file without fetching it",
		Long: `Delete bytes at an offset, insert others there, or both, as a new version.

Only the chunks at the ends of the range are fetched. The edit that starts a new version group is
the exception: it fetches the file and stores it in full. That is one change in 32, or as
"holdfast init --group-size" has set. A vault that is under notice refuses an edit.`,
		Example: `  holdfast edit disk.img --at 1MiB --delete 512 --insert sector.bin
  echo 'one more line' | holdfast edit notes.txt --at 0 --insert -`,
		Args: cobra.ExactArgs(1),
	}, func(ctx context.Context, v *vault.Vault, args []string) (err error) {
		if insert == "" && !own.settings.cmd.Flags().Changed("delete") {
			return fault.Usagef("give --delete, --insert or both")
		}
		if insert != "" {
			if splice.Insert, err = openInsertion(stdin, insert, own.chain.life); err != nil {
				return err
			}
		}
		defer out.progress.show("editing")()
		result, err := v.Edit(ctx, pathArgument(args), splice)
		return printChange(out, "edited", result, err)
	})
	sizeFlag(cmd, &splice.At, "at", 0, "offset of the change, in bytes from the start")
	sizeFlag(cmd, &splice.Delete, "delete", 0, "how many bytes to delete")
	cmd.Flags().StringVar(&insert, "insert", "", "`file` whose bytes to insert, or - for standard input")
	must(cmd.MarkFlagRequired("at"))
	return cmd
}

func openInsertion(source io.Reader, path string, life *lifetime) (io.ReadSeeker, error) {
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return nil, fmt.Errorf("read the bytes to insert: %w", err)
		}
		life.onExit(file.Close)
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return file, nil
		}
		source = file
	}
	data, err := io.ReadAll(io.LimitReader(source, mostPiped+1))
	if err != nil {
		return nil, fmt.Errorf("read the bytes to insert: %w", err)
	} else if len(data) > mostPiped {
		return nil, fault.Usagef("more than %s can be inserted only from a regular file", display.Size(mostPiped))
	}
	return bytes.NewReader(data), nil
}

func newRmCommand(own *owner, out *output) *cobra.Command {
	return own.command(&cobra.Command{
		Use:     "rm PATH...",
		Short:   "Remove files and folders from the next version",
		Long:    "Make a version without the paths and all under them. Earlier versions keep them until they are pruned.",
		Example: "  holdfast rm Documents/drafts",
		Args:    cobra.MinimumNArgs(1),
	}, func(ctx context.Context, v *vault.Vault, args []string) error {
		for i := range args {
			args[i] = display.ParseName(args[i])
		}
		result, err := v.Remove(ctx, args)
		return printChange(out, "removed", result, err)
	})
}
