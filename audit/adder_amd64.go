package audit

import (
	"sync"

	"github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
)

// quadAddition is what four additions keep between the two passes over a batch.
type quadAddition struct{ x, otherX, run, product quad }

// quadRoom is all the quads of a batch. On the stack they would straddle cache lines, which costs a fifth more time.
type quadRoom struct {
	additions                  [adderCapacity / quadLanes]quadAddition
	inverse, slope, x, y, oldY quad
}

var quadRooms = sync.Pool{New: func() any { return new(quadRoom) }}

// slopeScale makes up for the quads' products, which divide by 2^392 where gnark-crypto's divide by 2^384. It leaves a
// slope 16 times too large, which is right for its square. In its other product, the other factor is taken 16 times too.
var slopeScale = fp.NewElement(1 << 12)

// coordinates are where the points of four additions are.
type coordinates struct{ sumX, sumY, x, y, otherX, otherY [quadLanes]*fp.Element }

// point takes the first four of batch. If there are fewer the last is repeated, which stores its sum more than once.
func (c *coordinates) point(batch []addition) {
	for lane := range quadLanes {
		a := batch[min(lane, len(batch)-1)]
		c.sumX[lane], c.x[lane], c.otherX[lane] = &a.sum.X, &a.p.X, &a.q.X
		c.sumY[lane], c.y[lane], c.otherY[lane] = &a.sum.Y, &a.p.Y, &a.q.Y
	}
}

// addByQuads is addOneByOne with AVX2.
func addByQuads(batch []addition) {
	room := quadRooms.Get().(*quadRoom)
	defer quadRooms.Put(room)
	quads := room.additions[:divideUp(len(batch), quadLanes)]
	var at coordinates
	for i := range quads {
		this := &quads[i]
		at.point(batch[i*quadLanes:])
		quadGather(&this.x, &at.x)
		quadGather(&this.otherX, &at.otherX)
		if quadSubtract(&this.run, &this.otherX, &this.x); i == 0 {
			this.product = this.run
		} else {
			quadMultiply(&this.product, &quads[i-1].product, &this.run)
		}
	}
	inverse, slope, x, y, oldY := &room.inverse, &room.slope, &room.x, &room.y, &room.oldY
	*inverse = invertQuad(quads[len(quads)-1].product)
	for i := len(quads) - 1; i >= 0; i-- {
		this := &quads[i]
		at.point(batch[i*quadLanes:])
		quadGather(oldY, &at.y)
		quadGather(y, &at.otherY)
		quadSubtract(y, y, oldY)
		quadMultiply(slope, inverse, y)
		if i > 0 {
			quadMultiply(slope, slope, &quads[i-1].product)
		}
		quadMultiply(x, slope, slope)
		quadSubtract(x, x, &this.x)
		quadSubtract(x, x, &this.otherX)
		x.store(&at.sumX)
		quadSubtract(y, &this.x, x)
		quadTimes16(y)
		// This waits for none of the carrying above, and so runs beside it.
		quadMultiply(inverse, inverse, &this.run)
		quadMultiply(y, y, slope)
		quadSubtract(y, y, oldY)
		y.store(&at.sumY)
	}
}

// invertQuad gives slopeScale over each lane.
func invertQuad(q quad) quad {
	var lanes [quadLanes]fp.Element
	q.store(&[quadLanes]*fp.Element{&lanes[0], &lanes[1], &lanes[2], &lanes[3]})
	inverses := fp.BatchInvert(lanes[:])
	var from [quadLanes]*fp.Element
	for lane := range from {
		from[lane] = inverses[lane].Mul(&inverses[lane], &slopeScale)
	}
	quadGather(&q, &from)
	return q
}
