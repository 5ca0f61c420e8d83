package io.github.gjsp.io.table;

import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a column of a table can hold, with the headers that people give it. The first is the one that we write. */
public enum Column {
    JOB(
            "job",
            "job id,job name,job no,job number,order,order id,order no,order number,work order,production order,part,part id,part no,part name,part number,workpiece,item,product,sample,工件,工件号,工件名,工件名称,工件编号,零件,零件号,零件名称,订单,订单号,工单,工单号,作业,样品"),
    OPERATION(
            "operation",
            "op,oper,op id,op no,op name,operation id,operation no,operation name,operation number,task,process,activity,工序,工序名,工序名称,工序编号,工序代码"),
    STEP("step", "seq,sequence,seq no,step no,step number,sequence no,sequence number,工序号,工序顺序,顺序,顺序号,工步"),
    MACHINE(
            "machine",
            "machine id,machine name,machine no,resource,work center,work centre,workstation,station,equipment,机器,机器号,机器名称,机器编号,设备,设备号,设备名称,设备编号,机床,可选机器,可选设备,加工机器,加工设备,工作中心"),
    DURATION(
            "duration",
            "time,processing time,process time,proc time,run time,operation time,machining time,作业时间,加工时间,工时,加工工时,时长,时间"),
    COMBINED("combined", "combined operation,combined op,combined id,combine,combination,group,组合工序,组合,组合工序号,合并工序"),
    RELEASE(
            "release",
            "release date,release time,earliest start,ready,ready time,available from,arrival,投放时间,释放时间,到达时间,最早开始时间"),
    DUE("due", "due date,due time,deadline,delivery date,交货期,交期,交货日期,交付日期,截止日期"),
    WEIGHT("weight", "job weight,权重"),
    FAMILY("family", "setup family,setup group,产品族,换型族,族"),
    LAG("lag", "wait after,cooling time,transport time,等待时间,间隔时间"),
    PAUSABLE("pausable", "interruptible,may pause,can pause,可中断,可暂停"),
    AFTER("after", "waits for,前置工序,装配前序"),
    START("start", "start time,start date,begin,from,开始,开始时间"),
    END("end", "end time,end date,finish,finish time,to,until,结束,结束时间,完工时间"),
    FROM("from", "start,start time,begin,from family,von,开始,开始时间,从"),
    TO("to", "end,end time,until,finish,to family,bis,结束,结束时间,到"),
    SETUP("setup", "setup time,duration,time,changeover,换型时间,准备时间,时间"),
    PERIOD("period", "周期"),
    DAYS("days", "day,weekdays,weekday,tage,tag,wochentage,wochentag,星期,工作日"),
    DEFAULT_SETUP("default setup", "默认换型时间"),
    INITIAL_FAMILY("initial family", "初始族"),
    PREPARING("preparing", "正在换型"),
    OWNER("of", "owner"),
    ID("id", "name,名称,编号"),
    KEY("key", "键"),
    VALUE("value", "值"),
    POSITION("position", "序号"),
    ACTUAL_START("actual start", "actual start time,actual start date,actual begin,started,started at,实际开始,实际开始时间"),
    ACTUAL_END(
            "actual end",
            "actual end time,actual end date,actual finish,ended,finished,finished at,实际结束,实际结束时间,实际完工时间"),
    MARK("mark", "标记"),
    PRODUCT(
            "product",
            "part,part id,part no,part name,part number,item,workpiece,工件,工件号,工件名,工件名称,工件编号,零件,零件号,零件名称,产品,物料"),
    QUANTITY("quantity", "qty,order qty,order quantity,数量,订单数量"),
    PER_PIECE("per piece", "cycle time,unit time,piece time,单件工时,单件时间,节拍"),
    PRIORITY("priority", "prio,优先级"),
    UNIT("unit", ""),
    WORK_CENTRE("work centre", "work center,工作中心"),
    COUNT("count", "quantity,qty,数量,台数"),
    BASE_QUANTITY("base quantity", "base qty,basismenge,基本数量"),
    RESOURCE("resource", "resource id,resource name,id,name,名称,姓名," + Words.PERSON + "," + Words.TOOL),
    CAPACITY("capacity", "units," + Words.UNITS),
    UNITS("units", "capacity," + Words.UNITS),
    ROLE("role", "skill,trade,group,pool,rolle,gruppe,qualifikation,工种,岗位"),
    NEEDS(
            "needs",
            "need,requires,resource,resources,crew,tools,tooling,benötigt,bedarf,ressourcen,需要,所需资源,资源," + Words.TOOL),
    WORKER("worker", "workers,operators,staff,labour,labor,personal," + Words.PERSON),
    WITH("with", "mit,resources,使用资源," + Words.PERSON),
    BATCH("batch room", "batch,batch capacity,batch size,charge,chargengröße,批容量,炉容量"),
    SIZE("size in batch", "size,room,größe,platzbedarf,占用容量,尺寸"),
    SHIFT("shift", "shift name,shift pattern,schicht,班次"),
    STATUS("status", "state,order status,状态,订单状态,工单状态"),
    DONE(
            "quantity done",
            "quantity completed,completed quantity,qty completed,completed qty,qty done,done qty,produced qty,qty produced,quantity produced,produced quantity,manufactured qty,完成数量,已完成数量,完工数量"),
    IGNORE("ignore", "skip");

    public final String header;
    private final String synonyms;

    Column(String header, String synonyms) {
        this.header = header;
        this.synonyms = synonyms;
    }

    public static Column named(String meaning) {
        String normal = Spelling.normal(meaning);
        return Stream.of(values())
                .filter(column -> Spelling.normal(column.header).equals(normal))
                .findFirst()
                .or(() -> Optional.ofNullable(
                        Map.of("order", JOB, "part", PRODUCT, "workcenter", WORK_CENTRE, "batch", BATCH, "size", SIZE)
                                .get(normal)))
                .orElseThrow(() -> new BadArgument(Message.of("table.unknownMeaning")
                        .with("meaning", meaning)
                        .with(
                                "meanings",
                                Stream.of(values()).map(column -> column.header).toList())));
    }

    public boolean isCalled(String normalHeader) {
        return Names.OF_COLUMN.getOrDefault(this, Set.of()).contains(normalHeader);
    }

    /** Headers that several columns share. */
    private static final class Words {
        static final String PERSON = "person,worker,operator,employee,mitarbeiter,bediener,werker,员工,人员,工人,操作员";
        static final String TOOL = "tool,fixture,mould,mold,werkzeug,vorrichtung,ressource,工装,模具,夹具";
        static final String UNITS = "count,quantity,qty,headcount,people,anzahl,kapazität,数量,人数";
    }

    private static final class Names {
        static final Map<Column, Set<String>> OF_COLUMN = Stream.of(values())
                .collect(Collectors.toUnmodifiableMap(
                        column -> column,
                        column -> Stream.of((column.header + "," + column.synonyms).split(","))
                                .map(Spelling::normal)
                                .filter(name -> !name.isEmpty())
                                .collect(Collectors.toUnmodifiableSet())));
    }
}
