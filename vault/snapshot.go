package vault

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// attempts bounds how often an operation starts over because other writers moved the vault.
const attempts = 20

// snapshot is the vault at one moment of the chain.
type snapshot struct {
	*Vault
	settings settings
	keys     *catalog.Keys
	// replicas are in order of age, with those under notice last.
	replicas []*replica
	// lead is a replica with the newest state, and pointer leads to that state's catalog.
	lead    *replica
	pointer catalog.Pointer
	loaded  *catalogLog

	spoiled       sync.Map
	mendersMu     sync.Mutex
	menders       map[storage.PackID]*mender
	tidyOnce      sync.Once
	catalogMu     sync.Mutex
	uncachedPacks map[storage.PackID][]byte
}

// load reads the vault's state, and makes sure that the chain has lost nothing this home saw on it.
func (v *Vault) load(ctx context.Context) (*snapshot, error) {
	for range attempts {
		// Records come first, or one that another process writes meanwhile would look like a rollback.
		records, err := v.readRecords()
		if err != nil {
			return nil, err
		}
		replicas, err := v.readFamily(ctx)
		if errors.Is(err, anchor.ErrNoVault) && records[v.config.ID] != nil {
			return nil, rolledBack(records[v.config.ID], nil)
		} else if err != nil {
			return nil, err
		}
		// Replicas are read one by one, so a second look tells whether they were ever in these states together.
		if len(replicas) > 1 && anyMoved(ctx, replicas) {
			continue
		}
		if resubmitted, err := v.checkRecords(ctx, records, replicas); err != nil {
			return nil, err
		} else if !resubmitted {
			return v.newSnapshot(ctx, replicas)
		}
	}
	return nil, errBusy
}

var errBusy = errors.New("other writers keep changing the vault; try again")

// readOwned reads all vaults of the owner, oldest first.
func readOwned(ctx context.Context, chain *anchor.Client) ([]anchor.Vault, error) {
	ids, err := chain.OwnedBy(ctx, chain.Address())
	if err != nil {
		return nil, err
	}
	owned := make([]anchor.Vault, len(ids))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(4)
	for i, id := range ids {
		group.Go(func() (err error) {
			owned[i], err = chain.Vault(ctx, id)
			return err
		})
	}
	return owned, group.Wait()
}

// readFamily finds the replicas among the owner's vaults, closed ones too.
func (v *Vault) readFamily(ctx context.Context) ([]*replica, error) {
	owned, err := readOwned(ctx, v.chain)
	if err != nil {
		return nil, err
	}
	at := slices.IndexFunc(owned, func(o anchor.Vault) bool { return o.ID == v.config.ID })
	if at < 0 {
		return nil, fmt.Errorf("vault %s of owner %s: %w; %w", v.config.ID, v.chain.Address(), anchor.ErrNoVault, fault.CheckVault)
	}
	own, err := v.config.Secret.openNote(owned[at].Terms)
	if err != nil {
		return nil, err
	}
	var replicas []*replica
	for _, onChain := range owned {
		if n, err := v.config.Secret.openNote(onChain.Terms); err != nil || n.Family != own.Family {
			continue
		}
		r, err := v.newReplica(onChain)
		if err != nil {
			return nil, err
		}
		replicas = append(replicas, r)
	}
	return replicas, nil
}

func (v *Vault) newSnapshot(ctx context.Context, replicas []*replica) (*snapshot, error) {
	staying := slices.DeleteFunc(slices.Clone(replicas), (*replica).closing)
	replicas = slices.Concat(staying, slices.DeleteFunc(replicas, func(r *replica) bool { return !r.closing() }))
	lead := replicas[0]
	for _, r := range replicas[1:] {
		if wins, err := r.supersedes(ctx, lead); err != nil {
			return nil, err
		} else if wins {
			lead = r
		}
	}
	if !slices.ContainsFunc(replicas, func(r *replica) bool { return !r.onChain.Closed }) {
		return nil, fmt.Errorf("%w since %s", anchor.ErrClosed, lead.onChain.ClosesAt.Format("2006-01-02 15:04 MST"))
	}
	replicas = slices.DeleteFunc(replicas, func(r *replica) bool { return r.onChain.Closed && r != lead })
	return v.snapshotOf(replicas, lead), nil
}

func (v *Vault) snapshotOf(replicas []*replica, lead *replica) *snapshot {
	family := lead.note.Family
	return &snapshot{
		Vault: v, settings: lead.note.settings, keys: catalog.NewKeys(v.config.Secret.derive("catalog", family[:])),
		replicas: replicas, lead: lead, pointer: lead.pointer,
		menders: map[storage.PackID]*mender{}, uncachedPacks: map[storage.PackID][]byte{},
	}
}

// supersedes orders two states: the higher generation wins. Writers that reached different
// providers can both anchor one generation; then the chain's order decides, and the loser rebases.
func (r *replica) supersedes(ctx context.Context, other *replica) (bool, error) {
	if r.pointer == other.pointer || r.pointer.Generation != other.pointer.Generation {
		return r.pointer.Generation > other.pointer.Generation, nil
	}
	own, _, err := r.firstReaching(ctx, r.pointer.Generation)
	if err != nil {
		return false, err
	}
	others, _, err := other.firstReaching(ctx, r.pointer.Generation)
	return minedBefore(own, others), err
}

func minedBefore(a, b anchor.Update) bool {
	return cmp.Or(cmp.Compare(a.Block, b.Block), a.Vault.Cmp(b.Vault)) < 0
}

// firstReaching finds the replica's first update to that generation or a later one. Its Seq is 0 if there is none.
func (r *replica) firstReaching(ctx context.Context, generation uint64) (first anchor.Update, pointer catalog.Pointer, err error) {
	for update, err := range r.vault.chain.Updates(ctx, r.id) {
		if err != nil {
			return first, pointer, err
		}
		p, err := r.pointerOf(update.Command)
		if err != nil || p.Generation < generation {
			return first, pointer, err
		}
		first, pointer = update, p
	}
	return first, pointer, nil
}

func anyMoved(ctx context.Context, replicas []*replica) bool {
	return slices.ContainsFunc(replicas, func(r *replica) bool {
		status, err := r.vault.chain.Status(ctx, r.id)
		return err == nil && status.State != r.onChain.State
	})
}

// active lists the replicas that take updates and rounds: those not under notice, if there are any.
func (s *snapshot) active() []*replica {
	return slices.DeleteFunc(slices.Clone(s.replicas), func(r *replica) bool {
		return r.onChain.Closed || r.closing() && !s.replicas[0].closing()
	})
}

// packSet lists the packs of the newest state, twins aside.
func (s *snapshot) packSet(ctx context.Context) (map[storage.PackID]bool, error) {
	var failure error
	for _, r := range s.replicas {
		if r.pointer != s.pointer {
			continue
		}
		packs, err := r.packs(ctx)
		if failure = cmp.Or(failure, err); err == nil {
			set := make(map[storage.PackID]bool, len(packs.manifest))
			for id := range packs.byID {
				set[original(id)] = true
			}
			return set, nil
		}
	}
	return nil, failure
}

// read runs an operation on the present state. Data that is gone because
// another writer has pruned it meanwhile is no damage, so then it starts over.
func (v *Vault) read(ctx context.Context, operation func(*snapshot) error) error {
	for range attempts {
		s, err := v.load(ctx)
		if err != nil {
			return err
		}
		if err := operation(s); !errors.Is(err, fault.ErrIntegrity) || !anyMoved(ctx, s.replicas) {
			s.noteDamage(ctx)
			return err
		}
	}
	return errBusy
}

// readVersion is read for one version: the latest if number is 0.
func (v *Vault) readVersion(ctx context.Context, number int, operation func(*snapshot, catalog.Version) error) error {
	return v.read(ctx, func(s *snapshot) error {
		log, err := s.loadLog(ctx)
		if errors.Is(err, fault.ErrIntegrity) {
			if number == 0 {
				return fmt.Errorf("version %d: %w; %w, or %w", s.lead.command().Version, err, fault.Repair, fault.ChooseVersion)
			} else if earlier := s.earlierWith(ctx, number); earlier != nil {
				s, log, err = earlier, earlier.loaded, nil
			}
		}
		if err != nil {
			return err
		}
		at, err := log.find(number)
		if err != nil {
			return err
		}
		defer pinsOf(v.home, s.settings.Family).pin(log.versions[at].Number)()
		return operation(s, log.versions[at])
	})
}
