package inplace

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/secret"
	"github.com/holdfast-audit/holdfast/vault"
)

// Vault is an owner's handle on an in-place vault. Each method starts from the chain's present state.
// It is safe for concurrent use, also by other processes.
type Vault struct {
	config vault.Config
	owner  *replica.Owner
	// onChain does what is the same for both kinds of vault.
	onChain *vault.Vault
}

// Is reports whether terms are those of an in-place vault.
func Is(terms anchor.Terms) bool { return note.KindOf(terms) == note.InPlace }

// Open makes no request: a vault that does not exist, or is a backup, shows when it is used.
func Open(config vault.Config) (*Vault, error) {
	onChain, err := vault.Open(config)
	if err != nil {
		return nil, err
	}
	if config.Writer != nil {
		return nil, errors.New("an in-place vault has no writers")
	}
	if config.Progress == nil {
		config.Progress = func(int64, int64) {}
	}
	owner := replica.NewOwner(replica.Config{
		Home: config.Home, Keys: secret.Secret(config.Secret), Chain: config.Chain, Format: formatOf(config), ID: config.ID,
		URLs:       map[common.Hash]string{config.ID: cmp.Or(config.MovedReplicas[config.ID], config.ProviderURL)},
		ProviderCA: config.ProviderCA, Patience: config.Patience, Log: config.Log,
	})
	return &Vault{config, owner, onChain}, nil
}

func formatOf(config vault.Config) note.Format {
	return note.Format{Keys: secret.Secret(config.Secret)}
}

// Close drops idle connections to the provider.
func (v *Vault) Close() { v.owner.Clients.Close() }

// Traffic counts the bytes sent to and received from the provider since Open.
func (v *Vault) Traffic() (sent, received int64) { return v.owner.Clients.Traffic() }

// Status is the state of an in-place vault.
type Status struct {
	vault.Status
	Source, Profile string
	// SourceAway is set if the provider answers, but can't show the source.
	SourceAway error
	// Scanned is when a scan from this home last ran to its end, or zero.
	Scanned time.Time
}

// Status reads the chain and the list's head, and asks the provider whether it and the source are there.
func (v *Vault) Status(ctx context.Context) (status Status, err error) {
	if status.Replicas, err = v.onChain.Replicas(ctx); err != nil {
		return status, err
	}
	s, err := v.load(ctx)
	if err != nil {
		return status, err
	}
	status.Source, status.Profile, status.Parity = s.Source, s.Profile, s.Parity
	status.Latest = vault.Version{Number: int(s.replica.Command().Version), Root: s.replica.Command().CatalogRoot}
	if _, err := s.replica.Client.Info(ctx); err != nil {
		status.Replicas[0].Unreachable = err
	} else {
		status.SourceAway = s.probeSource(ctx)
	}
	list, err := s.openList(ctx)
	if status.Unreadable = err; err == nil && list.Latest().Number > 0 {
		status.Latest, status.Versions = describeVersion(list.Latest(), anchor.Stamp{}), int(list.Latest().Number)
	}
	last, _ := s.scanNote().Read() // A note that can't be read is among the vault's reasons.
	status.Scanned = last.Ended
	return status, nil
}
