package folder

import (
	"bytes"
	"os"
)

// holeSize is the unit in which zeros are skipped rather than written.
const holeSize = 32 << 10

var zeros [holeSize]byte

// writeSparse writes data at an offset, but for its aligned runs of zeros. It reports whether data ends in one.
func writeSparse(file *os.File, data []byte, offset int64) (endsInHole bool, err error) {
	start := 0 // of the data that waits to be written
	for i := 0; i < len(data); {
		end := min(len(data), i+holeSize-int((offset+int64(i))%holeSize))
		if bytes.Equal(data[i:end], zeros[:end-i]) {
			if _, err := file.WriteAt(data[start:i], offset+int64(start)); err != nil {
				return false, withoutPath(err)
			}
			start = end
		}
		i = end
	}
	_, err = file.WriteAt(data[start:], offset+int64(start))
	return start == len(data), withoutPath(err)
}
