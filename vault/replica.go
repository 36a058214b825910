package vault

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/rounds"
	"github.com/holdfast-audit/holdfast/storage"
)

// replica is one copy of the vault, as the chain showed it at one moment.
// To the contract and the provider it is a vault of its own.
type replica struct {
	vault   *Vault
	id      common.Hash
	onChain anchor.Vault
	note    note
	pointer catalog.Pointer

	secret *audit.Secret
	client *api.Client
	remote api.Vault
	// down is why the provider is not asked again during this operation.
	down atomic.Pointer[error]

	packsMu  sync.Mutex
	packList *packList
	packsErr error
}

// packList is a manifest that matches the anchored root.
type packList struct {
	manifest storage.Manifest
	byID     map[storage.PackID]storage.Leaf
}

func newPackList(manifest storage.Manifest) *packList {
	list := &packList{manifest, make(map[storage.PackID]storage.Leaf, len(manifest))}
	for _, leaf := range manifest {
		list.byID[leaf.ID] = leaf
	}
	return list
}

func (v *Vault) newReplica(onChain anchor.Vault) (*replica, error) {
	terms := onChain.Terms
	r := &replica{vault: v, id: terms.Vault(), onChain: onChain}
	var err error
	if r.note, err = v.config.Secret.openNote(terms); err != nil {
		return nil, err
	}
	if r.secret, err = v.tagSecret(audit.Scheme(terms.Scheme), terms.Salt); err != nil {
		return nil, err
	}
	url := v.config.MovedReplicas[r.id]
	if r.id == v.config.ID {
		url = cmp.Or(url, v.config.ProviderURL)
	}
	if r.client, err = v.client(cmp.Or(url, r.note.URL), terms.Provider); err != nil {
		return nil, err
	}
	r.remote = r.client.Vault(r.id)
	r.pointer, err = r.pointerOf(onChain.Latest.Command)
	return r, err
}

func (v *Vault) tagSecret(scheme audit.Scheme, salt common.Hash) (*audit.Secret, error) {
	return audit.NewSecret(scheme, v.config.Secret.derive("tags", salt[:]), anchor.VaultID(v.chain.Address(), salt))
}

func (r *replica) pointerKey() catalog.Key {
	return r.vault.config.Secret.derive("pointer", r.note.Family[:])
}

// pointerOf gives the zero Pointer for the zero Command, which a new vault has.
func (r *replica) pointerOf(command anchor.Command) (catalog.Pointer, error) {
	if command.Seq == 0 {
		return catalog.Pointer{}, nil
	}
	return catalog.OpenPointer(r.pointerKey(), command.Head)
}

func (r *replica) command() anchor.Command { return r.onChain.Latest.Command }
func (r *replica) packRoot() storage.Hash  { return storage.Hash(r.command().PackRoot) }
func (r *replica) url() string             { return r.client.URL() }
func (r *replica) closing() bool           { return !r.onChain.ClosesAt.IsZero() }

func (r *replica) outage() error {
	if err := r.down.Load(); err != nil {
		return *err
	}
	return nil
}

func (r *replica) target() rounds.Target {
	return rounds.Target{Vault: r.id, Provider: r.client, Verifier: r.secret.Verifier()}
}

// maskFor leaves one copy of each pack unmasked, which saves the first replica a pass over its data.
// An algebraic vault masks every copy, so that its auditor learns nothing from undoing the tags.
func (r *replica) maskFor(id storage.PackID) mask {
	salt := r.onChain.Terms.Salt
	if salt == r.note.Family && kindOf(id) != twinPack && r.secret.Scheme() != audit.Algebraic {
		return noMask
	}
	return mask(r.vault.config.Secret.derive("mask", append(salt[:], id[:]...)))
}

// packs lists the replica's anchored packs. After an error the list is empty, or that of an older state.
func (r *replica) packs(ctx context.Context) (*packList, error) {
	r.packsMu.Lock()
	defer r.packsMu.Unlock()
	if r.packList == nil {
		manifest, err := r.findManifest(ctx)
		if r.vault.salvaging && errors.Is(err, fault.ErrIntegrity) {
			manifest = r.newestHeldManifest(ctx)
		}
		if ctx.Err() != nil {
			return newPackList(nil), context.Cause(ctx)
		}
		r.packList, r.packsErr = newPackList(manifest), err
	}
	return r.packList, r.packsErr
}

func (r *replica) findManifest(ctx context.Context) (storage.Manifest, error) {
	v := r.vault
	if manifest, err := storage.ParseManifest(v.manifestCache.read(r.id[:])); err == nil && manifest.Root() == r.packRoot() {
		return manifest, nil
	}
	manifest, err := r.remote.Manifest(ctx, r.packRoot())
	if err != nil && v.journal != nil {
		if journaled, journalErr := v.journal.Vault(r.id).Manifest(r.packRoot()); journalErr == nil {
			manifest, err = journaled, nil
		}
	}
	if errors.Is(err, api.ErrNotFound) {
		return nil, fault.Integrityf("the provider does not hold the state that the chain anchors for version %d: %w", r.command().Version, err)
	} else if err != nil {
		return nil, err
	}
	if r.command().Seq == r.onChain.Seq {
		r.cacheManifest(manifest)
	}
	return manifest, nil
}

func (r *replica) cacheManifest(manifest storage.Manifest) {
	if err := r.vault.manifestCache.write(r.id[:], manifest.Bytes()); err != nil {
		r.vault.log.Debug().Err(err).Msg("the list of packs will be fetched again")
	}
}

// registered makes a request, and once more if a wiped provider first needs the vault's params.
func (r *replica) registered(ctx context.Context, request func() error) error {
	if err := request(); !errors.Is(err, api.ErrUnregistered) {
		return err
	}
	if err := r.remote.PutParams(ctx, r.secret.Params()); err != nil {
		return fmt.Errorf("register the vault again: %w", err)
	}
	return request()
}

// journaled returns a copy's verified bytes and tags, if there is a journal and it has them.
func (v *Vault) journaled(c packCopy) (stored, tags []byte, found bool) {
	if v.journal == nil {
		return nil, nil, false
	}
	stored, tags, err := v.journal.Vault(c.id).Pack(c.leaf)
	return stored, tags, err == nil
}
