package replica

import (
	"context"
	"fmt"
	"path/filepath"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/journal"
	"github.com/holdfast-audit/holdfast/internal/rounds"
	"github.com/holdfast-audit/holdfast/internal/runas"
	"github.com/holdfast-audit/holdfast/internal/secret"
)

// Config names an owner and one of its vaults.
type Config struct {
	Home string
	// Keys are the owner's or a writer's, and Chain signs with their account.
	Keys   secret.Keys
	Chain  *anchor.Client
	Format Format
	// NewVetter makes what checks writers' updates. Without it none is accepted.
	NewVetter func() Vetter
	// ID is that of any of the vault's replicas.
	ID common.Hash
	// URLs says where a replica's provider answers now, if that is not where its note says.
	URLs       map[common.Hash]string
	ProviderCA string
	Patience   time.Duration
	Log        zerolog.Logger
}

// Owner reaches the replicas of one vault, as its owner or as a writer. It is safe for concurrent use.
type Owner struct {
	Config
	Clients *Clients

	// account is that of the vault's owner, also for a writer.
	account     common.Address
	rounds      *rounds.Runner
	checkpoints checkpoints
	manifests   cache.Dir
	unread      *atomic.Pointer[[]Unread]
	// unrelated holds the ids of the key's vaults that are no replicas of this one. Terms never change, so each is read once.
	unrelated *sync.Map
	// journal is an auditor's, which a repair may draw on.
	journal *journal.Journal
	// repairing makes do with an older manifest where a provider has lost the anchored one.
	repairing bool
	// undoing makes do without the heads that don't open, since they are about to be replaced.
	undoing bool
}

// NewOwner makes no request.
func NewOwner(config Config) *Owner {
	return &Owner{
		Config: config, account: config.Keys.Owner(),
		Clients: newClients(api.Config{Key: config.Keys.Account(), CAFile: config.ProviderCA, Patience: config.Patience}),
		rounds:  rounds.New(config.Chain, config.Log), manifests: cache.In(config.Home, "manifests"),
		checkpoints: checkpointsIn(config.Home, config.Log), unread: new(atomic.Pointer[[]Unread]), unrelated: new(sync.Map),
	}
}

// ForRepair returns an owner whose replicas draw on older states, and on the auditor's journal in dir if that is set.
func (o Owner) ForRepair(dir string) (_ *Owner, err error) {
	if o.repairing = true; dir != "" {
		o.journal, err = journal.Open(dir)
	}
	return &o, err
}

// ForUndo is ForRepair's use of a journal, for an owner whose replicas may have heads that don't open.
func (o Owner) ForUndo(dir string) (*Owner, error) {
	undoer, err := o.ForRepair(dir)
	undoer.repairing, undoer.undoing = false, true
	return undoer, err
}

// on returns the owner of a replica on another contract. It keeps no checkpoints, since a home has those of one contract.
func (o Owner) on(chain *anchor.Client, id common.Hash) *Owner {
	o.Chain, o.ID, o.rounds, o.checkpoints = chain, id, rounds.New(chain, o.Log), checkpoints{}
	o.unread = new(atomic.Pointer[[]Unread])
	return &o
}

// Lock admits one writer at a time from the home. Writers in other homes are ordered by the chain.
func (o *Owner) Lock(ctx context.Context) (unlock func(), err error) {
	if err := durable.MkdirAll(o.Home); err != nil {
		return nil, err
	}
	lock, err := runas.NewLock(filepath.Join(o.Home, "write.lock"))
	if err != nil {
		return nil, err
	}
	locked, err := lock.TryLock()
	if err == nil && !locked {
		o.Log.Info().Msg("waiting for another command that is writing from this home")
		_, err = lock.TryLockContext(ctx, 20*time.Millisecond)
	}
	if err != nil {
		return nil, fmt.Errorf("lock %s: %w", lock.Path(), err)
	}
	return func() { _ = lock.Unlock() }, nil
}

func (o *Owner) tagSecret(terms anchor.Terms, note Note) (*audit.Secret, error) {
	seed, _ := note.Keys.Key("tags", terms.Salt[:]) // It is lent with the note's key.
	return audit.NewSecret(audit.Scheme(terms.Scheme), seed, anchor.VaultID(o.account, terms.Salt))
}
