package app.vitrine.catalogue;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;

/** What a collection calls things: for example Bikes, Bike, Makers, Maker and Model. */
public record Words(String items, String item, String makers, String maker, String name) {
    /** "1 bike", "12 bikes". */
    public String count(long number) {
        return Message.of("catalogue.count", number, Text.inSentence(number == 1 ? item : items))
                .text();
    }
}
