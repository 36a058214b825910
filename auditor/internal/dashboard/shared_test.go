package dashboard

import (
	"testing"
	"time"
)

func TestVisitorsShareAReplyButNeverAnOldOne(t *testing.T) {
	builds := 0
	shared := sharedReply{build: func() any {
		time.Sleep(time.Millisecond)
		builds++
		return builds
	}}
	asked := time.Now()
	for _, want := range []string{"1\n", "1\n"} {
		if got, err := shared.get(asked); err != nil || string(got) != want {
			t.Errorf("two who ask at once: got %q, %v", got, err)
		}
	}
	if got, err := shared.get(time.Now().Add(longestRest)); err != nil || string(got) != "2\n" {
		t.Errorf("one who asks later: got %q, %v", got, err)
	}
}
