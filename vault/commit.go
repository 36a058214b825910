package vault

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/runas"
)

// errRaced says that another writer's update landed first, and that this one did not land.
var errRaced = errors.New("another update came first")

// inDoubt is the error of a command that was sent and may yet land, so it must not be built a second time.
type inDoubt struct{ error }

func (e inDoubt) Unwrap() error { return e.error }

// state is what an update command says, but for the packs, which differ between replicas.
type state struct {
	kind    anchor.Kind
	pointer catalog.Pointer
	version uint64
	root    common.Hash
}

// lock lets one writer at a time use the home's staged packs. Writers in other homes are ordered by the chain.
func (v *Vault) lock(ctx context.Context) (unlock func(), err error) {
	if err := durable.MkdirAll(v.home); err != nil {
		return nil, err
	}
	lock, err := runas.NewLock(filepath.Join(v.home, "write.lock"))
	if err != nil {
		return nil, err
	}
	locked, err := lock.TryLock()
	if err == nil && !locked {
		v.log.Info().Msg("waiting for another command that is writing from this home")
		_, err = lock.TryLockContext(ctx, 20*time.Millisecond)
	}
	if err != nil {
		return nil, fmt.Errorf("lock %s: %w", lock.Path(), err)
	}
	return func() { _ = lock.Unlock() }, nil
}

// countTraffic returns a function that sets the result's traffic to what has passed since.
func (v *Vault) countTraffic(result *Result) func() {
	sentBefore, receivedBefore := v.Traffic()
	return func() {
		sent, received := v.Traffic()
		result.Uploaded, result.Downloaded = sent-sentBefore, received-receivedBefore
	}
}

// write builds a change on the present state and anchors it. If another writer
// comes first it builds the change again, on that writer's state.
func (v *Vault) write(ctx context.Context, kind anchor.Kind, build func(*update) error) (result Result, err error) {
	unlock, err := v.lock(ctx)
	if err != nil {
		return result, err
	}
	defer unlock()
	defer v.countTraffic(&result)()
	for attempt := range attempts {
		s, err := v.load(ctx)
		if err != nil {
			return result, err
		}
		result, err = s.attempt(ctx, kind, build)
		if s.noteDamage(ctx); errors.Is(err, api.ErrQuota) {
			s.discardUploads(ctx)
		}
		overtaken := errors.Is(err, errRaced) || errors.Is(err, ErrIntegrity) && anyMoved(ctx, s.replicas)
		if !overtaken || errors.As(err, new(inDoubt)) {
			return result, err
		}
		v.log.Info().Msg("another update came first; building on it")
		select {
		case <-time.After(rand.N(time.Duration(attempt+1) * 20 * time.Millisecond)):
		case <-ctx.Done():
		}
	}
	return result, errBusy
}

// discardUploads gives back the quota that a put which did not fit has taken, so that a prune has room.
func (s *snapshot) discardUploads(ctx context.Context) {
	for _, r := range s.active() {
		if _, err := r.remote.DiscardUploads(ctx); err != nil {
			s.log.Debug().Err(err).Msg("the provider frees the uploads after its grace")
		}
	}
}

func (s *snapshot) attempt(ctx context.Context, kind anchor.Kind, build func(*update) error) (Result, error) {
	if kind == anchor.KindPut || kind == anchor.KindEdit {
		if err := s.checkFitForContent(); err != nil {
			return Result{}, err
		}
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	u, err := s.newUpdate(ctx)
	if err != nil {
		return Result{}, err
	}
	// What an attempt that failed left behind may be all that fills the disk.
	s.catalogCache.keepOnly(u.packs, 0)
	defer func() {
		cancel()
		_ = u.uploader.wait() // Whatever went wrong has been returned already.
	}()
	if kind != anchor.KindRepair {
		err = u.checkProviders()
	}
	if err == nil {
		u.loadStaged()
		err = build(u)
	}
	if err != nil {
		return Result{}, err
	}
	now := s.lead.command()
	next := state{kind, s.pointer, now.Version, now.CatalogRoot}
	if u.newVersion != nil {
		next.version, next.root = uint64(u.newVersion.Number), common.Hash(u.newVersion.Root())
	}
	if u.newVersion != nil || u.rewrite != nil {
		next.pointer, err = u.writeLog()
	} else {
		err = u.abandonPacks()
	}
	if err != nil {
		return Result{}, err
	}
	return u.commit(next)
}

// commit anchors next in every replica that lacks it. The first that takes a new state decides; the others follow, now or later.
func (u *update) commit(next state) (Result, error) {
	result := Result{Version: int(next.version), Root: next.root}
	decided := next.pointer == u.pointer
	var failures []error
	for _, o := range u.outboxes {
		if o.pointer == next.pointer && !o.mended && !errors.Is(o.failed(), ErrIntegrity) {
			continue
		}
		own := next
		if next.pointer == u.pointer && !o.mended {
			own.kind = anchor.KindSync
		}
		receipt, err := u.push(o, own)
		if err == nil && !decided {
			err = u.checkFork(o.replica, next, receipt)
		}
		switch {
		case err == nil && (!decided || o.mended && !result.Changed):
			decided, result.Changed, result.Tx, result.Gas, result.Time = true, true, receipt.Tx, receipt.Gas, receipt.Time
		case err == nil:
			u.log.Info().Str("provider", o.url()).Uint64("version", next.version).Msg("a replica is up to date")
		case (!decided || o.mended) && (errors.Is(err, errRaced) || errors.As(err, new(inDoubt))):
			return Result{}, err
		case !errors.Is(err, errRaced) || !u.follow(o, own):
			failures, result.Behind = append(failures, err), append(result.Behind, o.url())
		}
	}
	if !decided || u.mustReachAll && len(failures) > 0 {
		return Result{}, errors.Join(failures...)
	}
	for i, err := range failures {
		u.log.Warn().Err(err).Str("provider", result.Behind[i]).Msg("a replica is behind; it catches up with the next update, or with holdfast repair")
	}
	if result.Changed {
		u.tidyCaches()
	}
	return result, nil
}

// follow pushes a decided state to a replica that another writer has moved meanwhile, unless that one went further.
func (u *update) follow(o *outbox, next state) bool {
	for range attempts {
		moved, err := o.reload(u.ctx)
		if err != nil {
			return false
		}
		if moved.pointer == next.pointer || moved.pointer.Generation > next.pointer.Generation {
			return true
		}
		o.replica = moved
		if _, err := u.push(o, next); !errors.Is(err, errRaced) {
			return err == nil
		}
	}
	return false
}

// checkFork loses the race to a writer that reached another replica first. See supersedes.
func (u *update) checkFork(own *replica, next state, receipt anchor.Receipt) error {
	for _, r := range u.replicas {
		if r == own {
			continue
		}
		rival, pointer, err := r.firstReaching(u.ctx, next.pointer.Generation)
		if err != nil {
			return inDoubt{fmt.Errorf("version %d is anchored, but the other replicas could not be checked for a rival: %w", next.version, err)}
		}
		mine := anchor.Update{Command: anchor.Command{Vault: own.id}, Stamp: receipt.Stamp}
		if rival.Seq != 0 && pointer != next.pointer && minedBefore(rival, mine) {
			return errRaced
		}
	}
	return nil
}

// tidyCaches drops what the new state has no use for.
func (u *update) tidyCaches() {
	for _, id := range u.stagedCache.packs() {
		if u.packs[id] {
			u.stagedCache.remove(id[:])
		}
	}
	u.catalogCache.keepOnly(u.packs, 0)
	for _, c := range []cache{u.catalogCache, u.manifestCache, u.stagedCache, u.stampCache, u.usageCache, cache(u.recordFolder())} {
		c.sweep()
	}
}
