package inplace

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/vault"
)

// mending is the repair of the objects in one shared pack, or of one large object.
type mending struct {
	*repair
	mender mender
	survey *survey
	// packs are those of them that fail their proof.
	packs []*damagedPack

	// found has the mended blocks of the pack that was looked at last, so that a large object is never held whole.
	last  *damagedPack
	found map[uint32]mendedBlock
}

func (j *mending) blocksOf(ctx context.Context, d *damagedPack) (_ map[uint32]mendedBlock, err error) {
	if j.last != d {
		j.found, err = j.mender.mend(ctx, d)
		j.last = d
	}
	return j.found, err
}

// run reports whether the source then has all of the objects whole.
func (j *mending) run(ctx context.Context) (whole bool, _ error) {
	var files []vault.DamagedFile
	blocks, objects := map[string]int{}, map[string]*objectlist.Object{}
	for _, d := range j.packs {
		found, err := j.blocksOf(ctx, d)
		if err != nil {
			return false, err
		}
		files = j.survey.appendObjects(files, d, found)
		for i, damaged := range d.objectsAt(d.Blocks) {
			blocks[d.pieces[i].Name] += len(damaged)
			objects[d.pieces[i].Name] = d.objects[i]
		}
	}
	chosen, err := j.choose(ctx, files, objects)
	if err == nil && len(chosen) > 0 {
		err = j.write(ctx, chosen)
	}
	if err != nil {
		return false, err
	}
	for _, file := range files {
		if !slices.Contains(chosen, objects[file.Path]) {
			j.Lost, j.LostBlocks = append(j.Lost, file), j.LostBlocks+blocks[file.Path]
			continue
		}
		j.Objects = append(j.Objects, file.Path)
		for _, r := range file.Ranges {
			j.sources[r.Source] = true
		}
	}
	whole = len(files) == 0 || j.options.Write && len(chosen) == len(files)
	for i := 0; !whole && len(chosen) < len(files) && i < len(j.packs); i++ {
		j.LostBlocks += len(j.packs[i].Tags)
	}
	return whole, nil
}

// choose lists the objects to write.
func (j *mending) choose(ctx context.Context, files []vault.DamagedFile, objects map[string]*objectlist.Object) (chosen []*objectlist.Object, _ error) {
	files = slices.DeleteFunc(slices.Clone(files), func(file vault.DamagedFile) bool { return !file.Mendable() || !j.options.Write && j.options.To == "" })
	var names []string
	for _, file := range files {
		names = append(names, file.Path)
	}
	infos, err := lookUp(ctx, j.survey.remote, names)
	for i := 0; err == nil && i < len(names); i++ {
		o, now := objects[names[i]], infos[i]
		changed := now.Kind == source.File && (now.Size != o.Size || now.Stamp != o.Stamp)
		switch {
		case j.options.OnlyRot && (changed || now.Kind == source.Missing):
			continue
		case !j.options.Write:
			err = j.keeper.keepLocal(ctx, j.options.To, o)
		case changed:
			err = j.keeper.keepWhole(ctx, j.survey.remote, now)
		case now.Kind == source.File:
			err = j.keeper.keepRanges(ctx, j.survey.remote, now, files[i].Ranges)
		}
		chosen = append(chosen, o)
	}
	return chosen, err
}

func infoOf(o *objectlist.Object) source.Info {
	return source.Info{Name: o.Name, Size: o.Size, Stamp: o.Stamp, Mode: o.Mode}
}

func (j *mending) write(ctx context.Context, chosen []*objectlist.Object) error {
	if j.options.Write {
		return j.writeBack(ctx, chosen)
	}
	j.outside = true
	for _, o := range chosen {
		content := &copyReader{ctx: ctx, from: j.survey.remote, object: infoOf(o), digest: sha256.New(), want: o.Sum}
		content.patch = func(first uint64, blocks []byte) error { return j.patch(ctx, o, first, blocks) }
		if err := writeObject(ctx, j.options.To, infoOf(o), content); err != nil {
			return fmt.Errorf("write %s to %s: %w", display.Name(o.Name), display.Name(j.options.To), err)
		}
	}
	return nil
}

// patch lays the mended blocks over some of an object's own, which begin with its block first.
func (j *mending) patch(ctx context.Context, o *objectlist.Object, first uint64, blocks []byte) error {
	count := uint64(len(blocks) / audit.BlockSize)
	for _, d := range j.packs {
		i := slices.Index(d.objects, o)
		piece, start := d.pieces[i], d.start(i)
		for block := max(first, piece.First); block < min(first+count, piece.First+uint64(piece.Count)); block++ {
			found, err := j.blocksOf(ctx, d)
			if err != nil {
				return err
			}
			if mended := found[uint32(uint64(start)+block-piece.First)].data; mended != nil {
				place := objectpack.Span(blocks, int(block-first), 1)
				copy(place, mended)
				j.mender.mask.Apply(objectpack.Map{o.Piece(block, 1)}, place)
			}
		}
	}
	return nil
}

// writeBack sends only the mended blocks. The provider puts each object together, and checks every block of it.
func (j *mending) writeBack(ctx context.Context, chosen []*objectlist.Object) error {
	remote := j.survey.replica.Remote
	for _, d := range j.packs {
		found, err := j.blocksOf(ctx, d)
		if err != nil {
			return err
		} else if len(found) == 0 {
			continue
		}
		var blocks []api.Block
		for _, index := range slices.Sorted(maps.Keys(found)) {
			blocks = append(blocks, api.Block{Index: index, Data: found[index].data})
		}
		if err := remote.PutPatch(ctx, d.Leaf, d.Hashes, blocks); errors.Is(err, api.ErrDenied) {
			return fmt.Errorf("%w; %w", err, fault.WriteElsewhere)
		} else if err != nil {
			return err
		}
	}
	restoration := api.Restoration{Packs: j.survey.layout.under(chosen[0])}
	for _, o := range chosen {
		restoration.Objects = append(restoration.Objects, infoOf(o))
	}
	return remote.Restore(ctx, restoration)
}
