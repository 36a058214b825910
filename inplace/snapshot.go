package inplace

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/vault"
)

// snapshot is the vault at one moment of the chain.
type snapshot struct {
	settings
	config  vault.Config
	set     *replica.Set
	replica *replica.Replica
	packs   *packstore.Store
	// keys seal the list's pages.
	keys   *catalog.Keys
	remote remoteCopy
}

func (v *Vault) snapshotOf(set *replica.Set) (s *snapshot, _ error) {
	r := set.Lead
	if !Is(r.OnChain.Terms) {
		return nil, fault.Usagef("this vault is a backup, which has no source; %w", fault.Put)
	}
	s = &snapshot{config: v.config, set: set, replica: r, keys: catalog.NewKeys(keyOf(r, "object list"))}
	if err := formatOf(v.config).Open(r.OnChain.Terms, &s.settings); err != nil {
		return nil, err
	}
	s.packs = packstore.New(set, packstore.Config{Home: v.config.Home, Parity: s.Parity, Log: v.config.Log, Progress: v.config.Progress})
	s.remote = remoteCopy{r.Client.Source(s.Source)}
	return s, nil
}

func (v *Vault) load(ctx context.Context) (*snapshot, error) {
	set, err := v.owner.Load(ctx)
	if err != nil {
		return nil, err
	}
	return v.snapshotOf(set)
}

// on makes an operation on a snapshot one that a replica.Owner can run.
func (v *Vault) on(ctx context.Context, operation func(*snapshot) error) func(*replica.Set) error {
	return func(set *replica.Set) error {
		s, err := v.snapshotOf(set)
		if err != nil {
			return err
		}
		defer s.packs.NoteDamage(ctx)
		return operation(s)
	}
}

// readList runs an operation on the present list, and again if a scan has dropped pages that it needed.
func (v *Vault) readList(ctx context.Context, operation func(*snapshot, *objectlist.List) error) error {
	return v.owner.Read(ctx, v.on(ctx, func(s *snapshot) error {
		list, err := s.openList(ctx)
		if err != nil {
			return err
		}
		return operation(s, list)
	}))
}

// keyOf always finds the key, since only the owner opens an in-place vault.
func keyOf(r *replica.Replica, purpose string) [32]byte {
	key, _ := r.Key(purpose, nil)
	return key
}

func (s *snapshot) maskKey() objectpack.Key { return keyOf(s.replica, "object mask") }

func (s *snapshot) saltKey() *objectlist.SaltKey {
	return new(objectlist.SaltKey(keyOf(s.replica, "object salt")))
}

func (s *snapshot) scanNote() health.ScanNote { return health.ScanNoteIn(s.config.Home, s.replica.ID) }

func (s *snapshot) headBlob(head replica.Head) *packstore.Blob { return note.HeadBlob(s.keys, head) }

// bind is repeated before all work that needs it, which restores it at a provider that has lost it.
func (s *snapshot) bind(ctx context.Context) error {
	binding := api.Binding{Source: s.Source, Key: s.maskKey(), Parity: uint32(math.Ceil(s.Parity * 100))}
	return s.replica.Registered(ctx, func() error { return s.replica.Remote.Bind(ctx, binding) })
}

// probeSource returns why the provider can't show the source, or nil.
func (s *snapshot) probeSource(ctx context.Context) error {
	// A lookup of a name that is not there makes the provider look for the source, and list nothing.
	_, err := s.remote.read(ctx, []api.ObjectRange{{Name: ".holdfast-probe"}}, make([]byte, api.ReadRoom(1)))
	return err
}

func (s *snapshot) openList(ctx context.Context) (*objectlist.List, error) {
	return s.openListOn(&pages{ctx: ctx, snapshot: s})
}

func (s *snapshot) openListOn(store *pages) (*objectlist.List, error) {
	list, err := objectlist.Open(store, note.PointerOf(s.replica.Head).Head)
	if err == nil && common.Hash(list.Latest().Root) != s.replica.Command().CatalogRoot {
		err = fault.Integrityf("the list of objects does not lead to the anchored root")
	}
	return list, err
}

// pages is the objectlist.Store of a snapshot. It can save only once it has a packer.
type pages struct {
	ctx context.Context
	*snapshot
	packer *packstore.Packer
}

func (p *pages) Load(at catalog.Locator) ([]byte, error) {
	return p.packs.ReadMetadata(p.ctx, packstore.Location(at.Location), func(sealed []byte) ([]byte, error) {
		return catalog.Open(nil, p.keys.Ref(at.Hash, 0).Key, sealed)
	})
}

func (p *pages) Save(page []byte) (catalog.Locator, error) {
	hash := catalog.HashRecord(page)
	at, err := p.packer.Place(catalog.Seal(nil, p.keys.Ref(hash, 0).Key, page))
	return catalog.Locator{Hash: hash, Location: catalog.Location(at)}, err
}

// findVersion takes 0 for the latest.
func findVersion(list *objectlist.List, number int) (uint32, error) {
	latest := list.Latest().Number
	switch {
	case latest == 0:
		return 0, fmt.Errorf("the vault has no version yet; %w", fault.Scan)
	case number < 0 || int64(number) > int64(latest):
		return 0, fmt.Errorf("there is no version %d; %w", number, fault.ListVersions)
	}
	return cmp.Or(uint32(number), latest), nil
}

// cleanPath gives a typed path the source's spelling. The whole source is "".
func cleanPath(typed string) string {
	return strings.Join(slices.DeleteFunc(strings.Split(typed, "/"), func(name string) bool { return name == "" || name == "." }), "/")
}

func notListed(path string, version uint32) error {
	return fmt.Errorf("%s is not in version %d; %w", display.Name(path), version, fault.ListPaths)
}

// lossStands reports whether a round has failed, or this home has met damage, and nothing has proved every block since.
func (s *snapshot) lossStands(ctx context.Context) bool {
	chain := s.config.Chain
	onChain, err := chain.Vault(ctx, s.replica.ID)
	if err != nil {
		return true
	}
	log, _ := health.Read(ctx, chain, onChain, chain.Address()) // A log that is cut short shows in status.
	return log.Loss.Round != 0 || len(health.DamageNoteIn(s.config.Home, s.replica.ID).Reasons(log)) > 0
}
