package main

import (
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/inplace"
	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/vault"
)

// opened is a vault of either kind. Its vault.Vault does all for a backup, and for an in-place vault what is on chain.
type opened struct {
	*vault.Vault
	inPlace *inplace.Vault // nil for a backup
}

// contents is what both kinds of vault do, each in its own way.
type contents interface {
	Audit(ctx context.Context, options vault.AuditOptions) ([]vault.Audited, error)
	Locate(ctx context.Context, journalDir string) (vault.Damage, error)
	List(ctx context.Context, path string, version int, visit func(vault.File) error) error
	Diff(ctx context.Context, from, to int) ([]vault.Change, error)
	Versions(ctx context.Context) ([]vault.Version, error)
	Revisions(ctx context.Context, path string) ([]vault.Revision, error)
	Verify(ctx context.Context, local string, options vault.VerifyOptions) (vault.Verified, error)
	Receipt(ctx context.Context, path string, version int) (vault.Receipt, error)
	Traffic() (sent, received int64)
}

func (v opened) contents() contents {
	if v.inPlace != nil {
		return v.inPlace
	}
	return v.Vault
}

// status leaves the fields of an in-place vault empty for a backup.
func (v opened) status(ctx context.Context) (status inplace.Status, err error) {
	if v.inPlace != nil {
		return v.inPlace.Status(ctx)
	}
	status.Status, err = v.Status(ctx)
	return status, err
}

// checkup judges the vault, with what its status has shown of the source.
func (v opened) checkup(ctx context.Context, status inplace.Status, home string) checkup.Checkup {
	checked := checkup.Owner(ctx, v.Vault, status.Status, home)
	if status.SourceAway != nil {
		checked.Report = checked.With(checkup.SourceAway(status.SourceAway))
	}
	return checked
}

func openAs(config vault.Config, isInPlace bool) (v opened, err error) {
	if v.Vault, err = vault.Open(config); err == nil && isInPlace {
		v.inPlace, err = inplace.Open(config)
	}
	return v, err
}

// openEither asks the chain which kind the vault is. One that the chain lacks is opened as a backup, which says why.
func openEither(ctx context.Context, config vault.Config) (opened, error) {
	onChain, err := config.Chain.Vault(ctx, config.ID)
	if err != nil && !errors.Is(err, anchor.ErrNoVault) {
		return opened{}, err
	}
	return openAs(config, inplace.Is(onChain.Terms))
}

func (o *owner) openEither(ctx context.Context) (opened, error) {
	config, err := o.vaultConfig(ctx)
	if err != nil {
		return opened{}, err
	}
	return openEither(ctx, config)
}

// eitherCommand is command for one that works on both kinds of vault.
func (o *owner) eitherCommand(cmd *cobra.Command, run func(ctx context.Context, v opened, args []string) error) *cobra.Command {
	return vaultCommand(cmd, o.openEither, run)
}

const (
	ownToolWrites = "its own tool writes the objects, and holdfast scan anchors them"
	ownToolReads  = "the objects stay where they are, so read them there or with their own tool"
	noCopy        = "the provider has no copy of the objects that it could keep; use the bucket's object lock, or snapshots"
	ownToolDrops  = "its own tool deletes objects; run that under holdfast scan -- COMMAND"
)

// notInPlace says, by command, why it does not apply to an in-place vault.
var notInPlace = map[string]string{
	"put": ownToolWrites, "edit": ownToolWrites, "rm": ownToolDrops, "prune": ownToolDrops,
	"get": ownToolReads, "cat": ownToolReads, "share": ownToolReads,
	"lock": noCopy, "undo": noCopy,
	"writer":  "its scans drop objects, which no writer may do",
	"deal":    "its own tool deletes objects, so a provider can't answer for them with a stake",
	"weights": "its receipts all go through one tree of names",
	"replica": "it stores nothing that could be copied; copy the source, and give the copy a vault of its own in another --home",
}

// explainKind words the refusal of a command that is for backups alone.
func explainKind(cmd *cobra.Command, err error) error {
	if why, known := notInPlace[topName(cmd)]; known && errors.Is(err, vault.ErrInPlace) {
		return fault.Usagef("%s does not apply to an in-place vault: %s", strings.TrimPrefix(cmd.CommandPath(), "holdfast "), why)
	}
	return err
}
