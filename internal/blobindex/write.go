package blobindex

import (
	"errors"

	"github.com/holdfast-audit/holdfast/internal/catalog"
)

// Save stores a page.
type Save func(page []byte) (catalog.Locator, error)

var errUnsorted = errors.New("the blobs of a run are out of order")

// Write makes a run, with one page of each height in memory. For no blobs it returns the zero Run.
func Write(save Save, blobs Stream) (catalog.Run, error) {
	w := runWriter{save: save}
	for blob, err := range blobs {
		if err == nil {
			err = w.add(blob)
		}
		if err != nil {
			return catalog.Run{}, err
		}
	}
	return w.finish()
}

type runWriter struct {
	save Save
	run  catalog.Run
	last catalog.ID
	leaf []catalog.Placed
	// orphans has, for each height, the pages that have no parent yet.
	orphans [][]child
}

func (w *runWriter) add(blob catalog.Placed) error {
	if w.run.Blobs > 0 && blob.Compare(w.last) <= 0 {
		return errUnsorted
	}
	w.run.Blobs++
	if w.last, w.leaf = blob.ID, append(w.leaf, blob); len(w.leaf) == mostEntries {
		return w.closeLeaf()
	}
	return nil
}

func (w *runWriter) closeLeaf() error {
	encoded := encodeLeaf(w.leaf)
	w.leaf = w.leaf[:0]
	return w.addPage(0, encoded)
}

func (w *runWriter) closeParent(of int) error {
	encoded := encodeInner(uint8(of+1), w.orphans[of])
	w.orphans[of] = w.orphans[of][:0]
	return w.addPage(of+1, encoded)
}

func (w *runWriter) addPage(height int, encoded []byte) error {
	at, err := w.save(encoded)
	if err != nil {
		return err
	}
	if w.run.Bytes += uint64(at.Length); height == len(w.orphans) {
		w.orphans = append(w.orphans, nil)
	}
	if w.orphans[height] = append(w.orphans[height], child{w.last, at}); len(w.orphans[height]) == mostChildren {
		return w.closeParent(height)
	}
	return nil
}

func (w *runWriter) finish() (_ catalog.Run, err error) {
	if len(w.leaf) > 0 {
		err = w.closeLeaf()
	}
	for height := 0; err == nil && height < len(w.orphans); height++ {
		if pages := w.orphans[height]; height == len(w.orphans)-1 && len(pages) == 1 {
			w.run.Root, w.run.Height = pages[0].at, uint8(height)
		} else if len(pages) > 0 {
			err = w.closeParent(height)
		}
	}
	return w.run, err
}
