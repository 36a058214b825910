package replica

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/secret"
	"github.com/holdfast-audit/holdfast/storage"
)

// Replica is one copy of a vault, as the chain showed it at one moment.
// To the contract and the provider it is a vault of its own.
type Replica struct {
	ID      common.Hash
	OnChain anchor.Vault
	Note    Note
	// State is that of the newest update that readers accept. Rejected are the writers' updates that they
	// have not accepted since the owner's last.
	State
	Rejected []Rejection
	// Secret tags the replica's blocks.
	Secret *audit.Secret
	Client *api.Client
	Remote api.Vault

	owner  *Owner
	outage *atomic.Pointer[error]
	// badHead is why the head of the owner's last update does not open. The State is then zero.
	badHead error
	// cover, if set, is a later state whose manifest stands in for this one's.
	cover *Replica

	listMu, packsMu sync.Mutex
	list            *packlist.List
	listErr         error
	packs           *Packs
	// successor is a later state, once the provider has let go of this one's list.
	successor atomic.Pointer[Replica]
	// held is nil until a read that began before this state has missed a pack in it.
	heldMu sync.Mutex
	held   []*packlist.List
}

func newReplica(owner *Owner, onChain anchor.Vault) (r *Replica, err error) {
	terms := onChain.Terms
	r = &Replica{owner: owner, ID: terms.Vault(), OnChain: onChain, outage: new(atomic.Pointer[error])}
	if r.Note, err = owner.Format.OpenNote(terms); err != nil {
		return nil, err
	}
	if r.Secret, err = owner.tagSecret(terms, r.Note); err != nil {
		return nil, err
	}
	if r.Client, err = owner.Clients.get(cmp.Or(owner.URLs[r.ID], r.Note.URL), terms.Provider, owner.Chain.Domain().Contract); err != nil {
		return nil, err
	}
	r.Remote = r.Client.Vault(r.ID)
	r.State, r.badHead = r.stateOf(onChain.Latest.Command)
	return r, nil
}

// after returns the replica as it was after an update.
func (r *Replica) after(update anchor.Update) *Replica {
	then := &Replica{ID: r.ID, OnChain: r.OnChain, Note: r.Note, Secret: r.Secret, Client: r.Client, Remote: r.Remote, owner: r.owner, outage: r.outage}
	then.OnChain.Latest = update
	then.State, then.badHead = r.stateOf(update.Command)
	return then
}

// reload returns the replica as the chain shows it now, before any writer's update has been vetted.
func (r *Replica) reload(ctx context.Context) (*Replica, error) { return r.owner.read(ctx, r.ID) }

// Reopen opens another owner's replica with this one's keys.
func (o *Owner) Reopen(r *Replica) (*Replica, error) { return newReplica(o, r.OnChain) }

func (o *Owner) read(ctx context.Context, id common.Hash) (*Replica, error) {
	onChain, err := o.Chain.Vault(ctx, id)
	if err != nil {
		return nil, err
	}
	return newReplica(o, onChain)
}

// stateOf gives the zero State for the zero Command, which a new vault has, and with an error.
func (r *Replica) stateOf(command anchor.Command) (State, error) {
	if command.Seq == 0 {
		return State{}, nil
	}
	head, err := r.owner.Format.OpenHead(r.Note.Family, command.Head)
	if err != nil {
		return State{}, err
	}
	return State{command.Kind, head, command.Version, command.CatalogRoot}, nil
}

// Command is the replica's latest update.
func (r *Replica) Command() anchor.Command { return r.OnChain.Latest.Command }

// PackRoot commits to the replica's packs.
func (r *Replica) PackRoot() storage.Hash { return storage.Hash(r.Command().PackRoot) }

// URL is where the provider is asked.
func (r *Replica) URL() string { return r.Client.URL() }

// Closing reports whether either party has given notice.
func (r *Replica) Closing() bool { return !r.OnChain.ClosesAt.IsZero() }

// Key derives a key that belongs to this replica alone. A writer has only those that it was lent.
func (r *Replica) Key(purpose string, subject []byte) (key [32]byte, found bool) {
	return r.Note.Keys.Key(purpose, slices.Concat(r.OnChain.Terms.Salt[:], subject))
}

// Family is the vault's family secret, which whoever can open the replica has.
func (r *Replica) Family() secret.Secret {
	family, _ := secret.Family(r.owner.Keys, r.Note.Family)
	return family
}

// MayHaveWriters reports whether the replica's contract knows writers.
func (r *Replica) MayHaveWriters() bool { return r.owner.Chain.Version() > 1 }

// ByWriter reports whether the replica was opened with a writer's key.
func (r *Replica) ByWriter() bool { return r.owner.IsWriter() }

// Outage is why the provider is not asked again during this operation, or nil.
func (r *Replica) Outage() error {
	if err := r.outage.Load(); err != nil {
		return *err
	}
	return nil
}

// MarkDown sets the Outage, and reports whether the provider was in use until now.
func (r *Replica) MarkDown(cause error) bool { return r.outage.CompareAndSwap(nil, &cause) }

// Moved reports whether the replica has been updated since it was read.
func (r *Replica) Moved(ctx context.Context) bool {
	status, err := r.owner.Chain.Status(ctx, r.ID)
	return err == nil && status.State != r.OnChain.State
}

// IsPresent reports whether the chain confirms that the replica is still as it was read. Only then may it
// replace what the home has cached, which may be the last copy of a later state.
func (r *Replica) IsPresent(ctx context.Context) bool {
	if r.Command().State() != r.OnChain.State && r.Command().Seq != 0 {
		return false // It was read as an earlier state.
	}
	status, err := r.owner.Chain.Status(ctx, r.ID)
	return err == nil && status.State == r.OnChain.State
}

// Registered makes a request, and once more if a wiped provider first needs the vault's params.
func (r *Replica) Registered(ctx context.Context, request func() error) error {
	if err := request(); !errors.Is(err, api.ErrUnregistered) {
		return err
	}
	r.OfferUpdates(ctx)
	if err := r.Remote.PutParams(ctx, r.Secret.Params()); err != nil {
		return fmt.Errorf("register the vault again: %w", err)
	}
	return request()
}

// OfferUpdates gives the provider those terms and updates that it has lost and its node has dropped. If that
// fails and they were needed, the next request says so.
func (r *Replica) OfferUpdates(ctx context.Context) {
	if err := r.Remote.PutUpdates(ctx, r.owner.Chain); err != nil {
		r.owner.Log.Debug().Err(err).Msg("could not give the provider the vault's terms and updates")
	}
}

// Journaled returns a pack's verified bytes and tags, if there is a journal and it has them.
func (r *Replica) Journaled(leaf storage.Leaf) (stored, tags []byte, found bool) {
	if r.owner.journal == nil {
		return nil, nil, false
	}
	stored, tags, err := r.owner.journal.Vault(r.ID).Pack(leaf)
	return stored, tags, err == nil
}

// NoteDamage leaves a note in the home, so that its status shows damage that the chain knows nothing of.
// It fails no operation, since the damage is reported to that operation's caller anyway.
func (r *Replica) NoteDamage(ctx context.Context) {
	head, err := r.owner.Chain.Head(ctx)
	if err == nil {
		err = health.DamageNoteIn(r.owner.Home, r.ID).Write(head.Time)
	}
	if err != nil && ctx.Err() == nil {
		r.owner.Log.Warn().Err(err).Msg("this home could not note the damage, so its status will not show it")
	}
}

// NoteMissing notes something missing or wrong as damage, and says so, unless another writer may have pruned it.
func (r *Replica) NoteMissing(ctx context.Context) bool {
	moved := r.Moved(ctx)
	if !moved {
		r.NoteDamage(ctx)
	}
	return !moved
}

// ForgetDamage removes the note, once a full check has shown the damage to be mended.
func (r *Replica) ForgetDamage() error { return health.DamageNoteIn(r.owner.Home, r.ID).Forget() }
