package packstore

import (
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage"
)

// parity computes and uses the parity blocks of one pack. In format 2 they lie under a mask that is the same in every
// copy, so the masked ones are the pack's own bytes, and copying a pack need not know of it.
type parity struct {
	storage.Layout
	mask Mask
}

func (s *Store) parityOf(id storage.PackID, layout storage.Layout) parity {
	if id = original(id); maskedParity.isOf(id) {
		return parity{layout, s.Replicas.Lead.Family().Derive("parity", id[:])}
	}
	return parity{Layout: layout}
}

// encode fills in the parity blocks of a pack whose data blocks are in place.
func (p parity) encode(pack []byte) error {
	err, start := p.Encode(pack), p.Data*audit.BlockSize
	p.mask.apply(pack[start:], pack[start:], int64(start))
	return err
}

// mend fills in the nil blocks of a stripe, whose indexes are members. It changes no other.
func (p parity) mend(members []uint32, stripe [][]byte) error {
	plain := make([][]byte, len(stripe))
	for i, block := range stripe {
		plain[i] = p.toggle(members[i], block)
	}
	err := p.Mend(plain)
	for i := range stripe {
		if err == nil && stripe[i] == nil {
			stripe[i] = p.toggle(members[i], plain[i])
		}
	}
	return err
}

// toggle masks or unmasks a copy of a parity block, and returns any other as it is.
func (p parity) toggle(index uint32, block []byte) []byte {
	if block == nil || int(index) < p.Data {
		return block
	}
	toggled := make([]byte, len(block))
	p.mask.apply(toggled, block, int64(index)*audit.BlockSize)
	return toggled
}
