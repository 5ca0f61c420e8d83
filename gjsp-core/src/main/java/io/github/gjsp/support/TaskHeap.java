package io.github.gjsp.support;

import java.util.Arrays;

/** A binary heap of indices with the least key on top, and of equal keys the least index. */
public final class TaskHeap {
    private long[] keys = new long[4];
    private int[] items = new int[4];
    private int size;

    /** Whether it holds nothing. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** The key on top. */
    public long leastKey() {
        return keys[0];
    }

    /** The index on top. */
    public int peek() {
        return items[0];
    }

    /** Adds an index. */
    public void add(int item, long key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int hole = size++;
        for (; hole > 0 && isBefore(item, key, (hole - 1) / 2); hole = (hole - 1) / 2) {
            put(hole, items[(hole - 1) / 2], keys[(hole - 1) / 2]);
        }
        put(hole, item, key);
    }

    /** Removes the index on top, and returns it. */
    public int poll() {
        int top = items[0];
        size--;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && isBefore(items[child + 1], keys[child + 1], child)) {
                child++;
            }
            if (isBefore(items[size], keys[size], child)) {
                break;
            }
            put(hole, items[child], keys[child]);
            hole = child;
        }
        put(hole, items[size], keys[size]);
        return top;
    }

    private boolean isBefore(int item, long key, int slot) {
        return key < keys[slot] || (key == keys[slot] && item < items[slot]);
    }

    private void put(int slot, int item, long key) {
        items[slot] = item;
        keys[slot] = key;
    }

    /** Removes all. */
    public void clear() {
        size = 0;
    }
}
