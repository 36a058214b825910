package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/vault"
)

type differenceRecord struct {
	Type   string `json:"type"`
	Path   string `json:"path"`
	Change string `json:"change"`
	Detail string `json:"detail,omitempty"`
}

type verifyRecord struct {
	Type        string   `json:"type"`
	Version     int      `json:"version"`
	Files       int      `json:"files"`
	Differences int      `json:"differences"`
	Torn        []string `json:"torn,omitempty"`
}

func newVerifyCommand(own *owner, out *output) *cobra.Command {
	var options vault.VerifyOptions
	cmd := own.eitherCommand(&cobra.Command{
		Use:   "verify DIR",
		Short: "Compare local files with an anchored version",
		Long: `Compare a local folder or file with what the vault holds under its base name, and list what is
changed, missing, extra or unreadable. The exit code is 3 if anything is.

Every local file is read, whatever its times say. No file contents are fetched. Content, type, link
target, mode and owner count; times don't.
In an in-place vault DIR stands for the whole source, or for what lies under --path, and only content counts.`,
		Example: "  holdfast verify /etc\n  holdfast verify ./restored-etc --path etc --version 4",
		Args:    cobra.ExactArgs(1),
	}, func(ctx context.Context, v opened, args []string) error {
		options.Path = display.ParseName(options.Path)
		finish := out.progress.show("comparing")
		verified, err := v.contents().Verify(ctx, args[0], options)
		finish()
		if verified.Version == 0 {
			return err
		}
		for _, d := range verified.Differences {
			detail := ""
			if d.Detail != "" {
				detail = " (" + d.Detail + ")"
			}
			out.emit(differenceRecord{"difference", display.Name(d.Path), d.Change, display.Text(d.Detail)}, "%-8s  %s%s", d.Change, display.Name(d.Path), detail)
		}
		torn := displayNames(verified.Torn)
		for _, name := range torn {
			out.say("%-8s  %s (%s)", "torn", name, tornMeaning)
		}
		out.emit(verifyRecord{"summary", verified.Version, verified.Files, len(verified.Differences), torn},
			"Compared %s with version %d: %s%s", display.Count(verified.Files, "file"), verified.Version,
			display.Count(len(verified.Differences), "difference"), countTorn(torn))
		return err
	})
	cmd.Flags().StringVar(&options.Path, "path", "", "the `path` in the vault to compare with (default: DIR's base name)")
	addVersionFlag(cmd, &options.Version)
	addExcludeFlags(cmd, &options.PutOptions)
	return cmd
}
