package inplace

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/profile"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// ownPacksFrom is the number of blocks above which an object shares no pack.
	ownPacksFrom = storage.MaxPackBlocks / 2
	// readers is how many groups are read at once, and packsInMemory how many packs all of them may hold.
	readers       = 3
	packsInMemory = 4
	// mostStrikes is how often an object is read before it is given up for this scan.
	mostStrikes = 3
	// settleTime tells an object that is being written from one that is wrong for good.
	settleTime = time.Second
)

// group is one large object with its packs, or some small ones with the pack that they share.
// It is anchored whole or not at all.
type group struct {
	Objects []*objectlist.Object
	Leaves  []storage.Leaf
	// Local says that it was read from a local copy.
	Local bool
}

// groupsOf sorts objects into groups.
func groupsOf(objects []*objectlist.Object) (groups [][]*objectlist.Object) {
	var shared []*objectlist.Object
	blocks := uint64(0)
	for _, o := range objects {
		if o.Blocks() > ownPacksFrom {
			groups = append(groups, []*objectlist.Object{o})
			continue
		}
		if blocks+o.Blocks() > storage.MaxPackBlocks {
			groups, shared, blocks = append(groups, shared), nil, 0
		}
		shared, blocks = append(shared, o), blocks+o.Blocks()
	}
	if len(shared) > 0 {
		groups = append(groups, shared)
	}
	return groups
}

// doubt is why an object was not taken in this time.
type doubt struct {
	change Change
	detail string
}

// intake reads new objects, tags them, and has the provider prove them. Each read of an object draws a new nonce,
// new serials and new tag ids, so nothing of an attempt that fails is ever used for other bytes.
type intake struct {
	*snapshot
	sealer   sealer
	from     objectCopy
	local    bool
	profile  profile.Profile
	staging  *staging
	findings *findings
	buffers  *semaphore.Weighted

	nextSerial, readBytes atomic.Uint64

	mu sync.Mutex
	// staged have reached the provider, and again must be read once more through no fault of their own.
	staged []*group
	again  []*objectlist.Object
	doubts map[*objectlist.Object]doubt
}

// run returns the groups that the provider has proved, and reports every other object that is still there.
func (in *intake) run(ctx context.Context, objects []*objectlist.Object) (proved []*group, err error) {
	if in.staged, objects, err = in.staging.resume(ctx, objects, in.local); err != nil {
		return nil, err
	}
	in.nextSerial.Store(in.staging.nextSerial)
	total := int64(0)
	for _, o := range objects {
		total += int64(o.Size)
	}
	in.config.Progress(0, total)
	for strikes := map[string]int{}; len(objects)+len(in.staged) > 0; objects, in.again = in.again, nil {
		if err := in.takeAll(ctx, groupsOf(objects)); err != nil {
			return nil, err
		}
		passed, err := in.prove(ctx)
		if err == nil {
			err = in.resolveDoubts(ctx, strikes)
		}
		if err != nil {
			return nil, err
		}
		proved = append(proved, passed...)
	}
	return proved, nil
}

func (in *intake) takeAll(ctx context.Context, groups [][]*objectlist.Object) error {
	work, ctx := errgroup.WithContext(ctx)
	work.SetLimit(readers)
	for i := 0; i < len(groups) && ctx.Err() == nil; i++ {
		work.Go(func() error { return in.take(ctx, groups[i]) })
	}
	return work.Wait()
}

// take reads one group. A pack is sent while the next is read.
func (in *intake) take(ctx context.Context, objects []*objectlist.Object) error {
	r, g := &groupReader{intake: in, objects: objects}, &group{Local: in.local}
	var refused atomic.Bool
	sending, sendCtx := errgroup.WithContext(ctx)
	var err error
	for err == nil && !r.finished && !refused.Load() {
		if err = in.buffers.Acquire(sendCtx, 1); err != nil {
			break
		}
		buffer := newPackBuffer()
		var p *pack
		p, err = r.next(sendCtx, buffer)
		sending.Go(func() error {
			defer in.buffers.Release(1)
			defer packBuffers.Put(buffer)
			if p == nil {
				return nil
			}
			leaf, differing, err := in.sealer.send(sendCtx, p, buffer)
			for _, piece := range differing {
				refused.Store(true)
				in.doubt(p.objects[piece], Differs, in.describeDifference())
			}
			in.mu.Lock()
			defer in.mu.Unlock()
			g.Leaves = append(g.Leaves, leaf)
			return err
		})
	}
	if err = cmp.Or(sending.Wait(), err); err != nil || len(r.objects) == 0 {
		return err
	}
	if g.Objects = r.objects; refused.Load() {
		in.giveUp(g)
		return nil
	}
	in.staging.save(g)
	in.mu.Lock()
	defer in.mu.Unlock()
	in.staged = append(in.staged, g)
	return nil
}

func (in *intake) describeDifference() string {
	if in.local {
		return "the provider has other bytes than the local copy, or can't read its own"
	}
	return "the provider can't prove the bytes that it sent"
}

func (in *intake) doubt(o *objectlist.Object, change Change, detail string) {
	in.mu.Lock()
	defer in.mu.Unlock()
	in.doubts[o] = doubt{change, detail}
}

// giveUp has a group's objects read again, but for those that are in doubt.
func (in *intake) giveUp(g *group) {
	in.mu.Lock()
	defer in.mu.Unlock()
	for _, o := range g.Objects {
		if _, doubted := in.doubts[o]; !doubted {
			in.again = append(in.again, o)
		}
	}
}

// prove has the provider prove every block of the staged groups, and returns those that pass.
func (in *intake) prove(ctx context.Context) (passed []*group, _ error) {
	var leaves []storage.Leaf
	for _, g := range in.staged {
		leaves = append(leaves, g.Leaves...)
	}
	if err := in.replica.Remote.CheckTags(ctx, leaves); err != nil {
		return nil, err
	}
	damage, err := locate.Search(ctx, in.replica.Remote, in.replica.Secret.Verifier(), leaves)
	if err != nil {
		return nil, err
	}
	failing := map[storage.Leaf][]uint32{}
	for _, d := range damage {
		failing[d.Leaf] = d.Blocks
	}
	for _, g := range in.staged {
		at := slices.IndexFunc(g.Leaves, func(leaf storage.Leaf) bool { return failing[leaf] != nil })
		if at < 0 {
			passed = append(passed, g)
			continue
		}
		start := uint64(0)
		for _, o := range g.Objects {
			if slices.ContainsFunc(failing[g.Leaves[at]], func(block uint32) bool { return uint64(block) >= start && uint64(block) < start+o.Blocks() }) {
				in.doubt(o, Differs, in.describeDifference())
			}
			start += o.Blocks()
		}
		in.staging.forget(g)
		in.giveUp(g)
	}
	in.staged = nil
	return passed, nil
}

// resolveDoubts looks at each doubted object once more. One that its tool has removed or is still writing is no finding.
func (in *intake) resolveDoubts(ctx context.Context, strikes map[string]int) error {
	if len(in.doubts) == 0 {
		return nil
	}
	objects := slices.SortedFunc(maps.Keys(in.doubts), objectlist.Compare)
	names := make([]string, len(objects))
	for i, o := range objects {
		names[i] = o.Name
	}
	if err := retry.Sleep(ctx, settleTime); err != nil {
		return err
	}
	infos, err := lookUp(ctx, in.remote, names)
	if err != nil {
		return err
	}
	for i, o := range objects {
		now, d := infos[i], in.doubts[o]
		moved := now.Kind == source.File && (now.Size != o.Size || now.Stamp != o.Stamp)
		switch strikes[o.Name]++; {
		case now.Kind == source.Missing:
		case now.Kind != source.File:
			in.findings.add(Finding{Path: o.Name, Change: Unaudited, Detail: now.Problem})
		case moved && strikes[o.Name] >= mostStrikes:
			in.findings.add(Finding{Path: o.Name, Change: Unaudited, Detail: "it changed each time that it was read"})
		case moved, d.change == Differs && strikes[o.Name] == 1:
			in.again = append(in.again, listed(now))
		case d.change == Differs && in.local:
			in.findings.add(Finding{Path: o.Name, Change: Differs, Detail: d.detail, disputed: fingerprint(o)})
		default:
			in.findings.add(Finding{Path: o.Name, Change: d.change, Detail: d.detail})
		}
	}
	clear(in.doubts)
	return nil
}
