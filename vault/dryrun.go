package vault

import (
	"cmp"
	"context"
	"encoding/binary"
	"io"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// Preview is what a put would do. Its Version and Root are the present ones, Changed is false, and Uploaded is an estimate.
type Preview struct {
	Result
	// Changes are empty if the put would make no version. A folder that is added or removed stands for all it holds.
	Changes []Change
}

// PreviewPut reads what Put would, and changes nothing: not at a provider, not on chain, and not what a later put goes by.
func (v *Vault) PreviewPut(ctx context.Context, paths []string, options PutOptions) (preview Preview, err error) {
	preview.Result, err = v.putPaths(ctx, paths, options, v.rehearsal(&preview))
	return preview, err
}

// PreviewStream does the same for PutStream. It reads source to its end.
func (v *Vault) PreviewStream(ctx context.Context, name string, source io.Reader) (preview Preview, err error) {
	preview.Result, err = putStream(ctx, name, source, v.rehearsal(&preview))
	return preview, err
}

// writeFunc is Vault.write, or its rehearsal.
type writeFunc func(context.Context, anchor.Kind, func(*update) error) (Result, error)

// rehearsal builds an update as a real one is built, with packs that go nowhere. It takes no lock, so it holds up no put.
func (v *Vault) rehearsal(preview *Preview) writeFunc {
	return func(ctx context.Context, kind anchor.Kind, build func(*update) error) (result Result, err error) {
		err = v.read(ctx, func(s snapshot) error {
			if err := s.replicas.CheckFitForContent(ctx); err != nil {
				return err
			}
			base, err := s.openCatalog(ctx)
			if err != nil {
				return err
			}
			result = Result{Version: int(base.latest().Number), Root: s.replicas.Lead.Root}
			u := &update{observer: v.observer, home: v.config.Home, kind: kind, base: base, blobs: newDryBlobWriter(base, &result.Uploaded), dryRun: true}
			if err := build(u); err != nil {
				return err
			}
			if preview.Changes, err = changesOf(u); err != nil {
				return err
			}
			_, err = u.writeLog()
			return err
		})
		return result, err
	}
}

func changesOf(u *update) (changes []Change, _ error) {
	if u.newVersion == nil {
		return nil, nil
	}
	var whole string // the folder whose content goes without saying
	err := u.blobs.names().Diff(u.base.latest().Names.Hash, u.newVersion.Names.Hash, func(before, after *catalog.Entry) error {
		change := changeBetween(before, after)
		if whole != "" && catalog.Within(change.Path, whole) {
			return nil
		}
		if entry := cmp.Or(before, after); entry.Kind == folder.Dir && (before == nil || after == nil) {
			whole = entry.Path
		}
		changes = append(changes, change)
		return nil
	})
	return changes, err
}

func changeBetween(before, after *catalog.Entry) Change {
	switch {
	case before == nil:
		return Change{describe(after), "added"}
	case after == nil:
		return Change{describe(before), "removed"}
	case before.Kind != after.Kind || before.Content.Hash != after.Content.Hash || describe(before).Target != describe(after).Target:
		return Change{describe(after), "modified"}
	}
	return Change{describe(after), "metadata"}
}

// newDryBlobWriter adds to uploaded what the packs would take on the wire, with their parity and tags, to all replicas.
func newDryBlobWriter(base *catalogReader, uploaded *int64) *blobWriter {
	w := emptyBlobWriter(base)
	weigh := func(p *indexedPacker, copies int) func(length int) {
		return func(length int) {
			layout := storage.NewLayout((length+audit.BlockSize-1)/audit.BlockSize, base.settings.Parity)
			for _, r := range base.replicas.Active() {
				scheme := r.Secret.Scheme()
				*uploaded += int64(copies * (layout.Data + layout.Parity) * (scheme.StoredBlockSize() + scheme.TagSize()))
			}
			w.sent, p.blobs = append(w.sent, p.blobs...), nil
		}
	}
	w.chunks.packer = &dryPacker{full: weigh(&w.chunks, 1)}
	w.nodes.packer = &dryPacker{full: weigh(&w.nodes, 2), kept: map[packstore.Location][]byte{}} // These packs have a twin.
	return w
}

// dryPacker only measures its packs.
type dryPacker struct {
	full func(length int)
	open packstore.Location // where the next blob goes
	// kept has the blobs, if they are to be read back.
	kept map[packstore.Location][]byte
}

func (p *dryPacker) Place(sealed []byte) (packstore.Location, error) {
	if int(p.open.Offset)+len(sealed) > packstore.DataPackBytes {
		if err := p.Flush(); err != nil {
			return packstore.Location{}, err
		}
	}
	at := p.open
	at.Length = uint32(len(sealed))
	if p.open.Offset += at.Length; p.kept != nil {
		p.kept[at] = sealed
	}
	return at, nil
}

func (p *dryPacker) Unsent(at packstore.Location) []byte { return p.kept[at] }

func (p *dryPacker) Align() { p.open.Offset += -p.open.Offset % audit.BlockSize }

func (p *dryPacker) Flush() error {
	if p.open.Offset > 0 {
		p.full(int(p.open.Offset))
		binary.BigEndian.PutUint64(p.open.Pack[:], binary.BigEndian.Uint64(p.open.Pack[:])+1)
		p.open.Offset = 0
	}
	return nil
}
