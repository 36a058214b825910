package main

import (
	"context"
	"io"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
	"github.com/holdfast-audit/holdfast/vault"
)

type getRecord struct {
	Version  int             `json:"version"`
	Files    int             `json:"files"`
	Bytes    int64           `json:"bytes"`
	Problems []problemRecord `json:"problems,omitempty"`
	Torn     []string        `json:"torn,omitempty"`
}

// fileSource is the home's vault, or the one file that a share token opens.
type fileSource interface {
	Get(ctx context.Context, path, dir string, version int) (vault.Restored, error)
	Cat(ctx context.Context, path string, version int, to io.Writer) error
}

func addTokenFlag(cmd *cobra.Command, tokenFile *string) {
	addOwnerFlags(cmd)
	cmd.Flags().StringVar(tokenFile, "token-file", "", "`file` with a share token, or - for standard input; then no home is needed")
}

func openFiles(ctx context.Context, own *owner, stdin io.Reader, tokenFile string, then vault.Moment) (fileSource, error) {
	if tokenFile == "" {
		v, err := own.open(ctx)
		if err != nil {
			return nil, err
		}
		return v.AsOf(then), nil
	} else if then != (vault.Moment{}) {
		return nil, fault.Usagef("--before and --update don't go with a share token")
	}
	config := vault.HolderConfig{Log: own.out.log, Progress: own.out.progress.add}
	var err error
	if config.Token, err = readText(stdin, tokenFile); err != nil {
		return nil, err
	}
	if own.settings.sources["provider"] > fromConfig {
		config.ProviderURL, _ = own.settings.get("provider") // A flag's value is always there.
	}
	if config.ProviderCA, config.Patience, err = own.providerLink(); err != nil {
		return nil, err
	}
	return vault.OpenShare(ctx, config)
}

// readText reads a small text file, or standard input for "-".
func readText(stdin io.Reader, path string) (string, error) {
	if path != "-" {
		return textfile.Read(path)
	}
	return textfile.ReadFrom(stdin, "standard input")
}

func newGetCommand(own *owner, stdin io.Reader, out *output) *cobra.Command {
	var dir, tokenFile string
	var version int
	var then vault.Moment
	cmd := &cobra.Command{
		Use:   "get [PATH] --to DIR",
		Short: "Restore files, verified against the root on chain",
		Long: `Restore PATH, or the whole vault, to DIR/PATH.

A file gets its name only once every byte has been verified. Damage is read around where parity or
a replica allows. Files that are lost are named, all others are restored, and the exit code is 3.

--version also reaches a version that was dropped, for as long as a lock keeps it.`,
		Example: `  holdfast get --to restored
  holdfast get Documents/taxes --version 12 --to /tmp/old
  holdfast get --token-file report.token --to .`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if dir == "" {
				return fault.Usagef("give --to, the folder to restore into")
			}
			source, err := openFiles(cmd.Context(), own, stdin, tokenFile, then)
			if err != nil {
				return err
			}
			finish := out.progress.show("restoring")
			restored, err := source.Get(cmd.Context(), pathArgument(args), dir, version)
			finish()
			if err == nil || len(restored.Problems) > 0 {
				out.emit(getRecord{restored.Version, restored.Files, restored.Bytes, reportProblems(out, restored.Problems), displayNames(restored.Torn)},
					"Restored %s (%s) of version %d to %s%s", display.Count(restored.Files, "file"), display.Size(restored.Bytes),
					restored.Version, display.Name(dir), countTorn(restored.Torn))
			}
			return err
		},
	}
	cmd.Flags().StringVar(&dir, "to", "", "`folder` to restore into")
	must(cmd.MarkFlagDirname("to"))
	addVersionFlag(cmd, &version)
	addMomentFlags(cmd, &then, "read")
	addTokenFlag(cmd, &tokenFile)
	return cmd
}

func newCatCommand(own *owner, stdin io.Reader, out *output) *cobra.Command {
	var tokenFile string
	var version int
	var then vault.Moment
	cmd := &cobra.Command{
		Use:     "cat PATH",
		Short:   "Write one file's verified bytes to standard output",
		Long:    "Write one file's verified bytes to standard output. It takes no --json. With --token-file, PATH may be left out.",
		Example: "  holdfast cat dumps/shop.sql --version 3 | psql shop",
		Args:    cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			switch {
			case len(args) == 0 && tokenFile == "":
				return fault.Usagef("name the file to write")
			case out.json:
				return fault.Usagef("cat writes a file's own bytes, so it takes no --json")
			}
			source, err := openFiles(cmd.Context(), own, stdin, tokenFile, then)
			if err != nil {
				return err
			}
			return source.Cat(cmd.Context(), pathArgument(args), version, out.stdout)
		},
	}
	addVersionFlag(cmd, &version)
	addMomentFlags(cmd, &then, "read")
	addTokenFlag(cmd, &tokenFile)
	return cmd
}
